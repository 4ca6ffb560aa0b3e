import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { spanInValue } from '../../record/model.ts';

const say = messages({
  twice: 'Die Feldnummer {tag} steht noch einmal im Inhalt. Entfernen Sie sie dort, wenn sie nicht dazugehört.',
  other: 'Der Inhalt beginnt mit {tag}. Ist das eine Feldnummer, entfernen Sie sie.',
});

/** A name is copied from one of these to another. */
const BODY_TAGS: readonly string[] = [TAG.preferredName, TAG.variant, TAG.relatedBody];

/** A tag, with the indicators that MARC puts after it. */
const HEAD = /^\d{3} +(?:(?:[012#_][#_]) +)?/;

/** A line was pasted with its tag behind a tag that was already typed. */
export const repeatedTag: Rule = {
  id: 'repeated-tag',
  topic: 'format',
  title: 'Feldnummer im Inhalt',
  severity: always('warning'),
  source: 'format',
  visits: (row) => row !== undefined && row.kind !== 'link',
  matching: /^\d{3} /,
  checkValue({ report }, { field, subfield }) {
    const tag = subfield.value.slice(0, 3);
    const isOwn = tag === field.writtenTag;
    if (!isOwn && !(subfield.code === 'a' && BODY_TAGS.includes(tag) && BODY_TAGS.includes(field.tag))) return;
    report({
      field,
      at: spanInValue(subfield, 0, tag.length),
      message: (isOwn ? say.twice : say.other)({ tag }),
      ...(!isOwn && { atMost: 'info' }),
      misreads: isOwn,
      fixes: () => [newValue(subfield, subfield.value.replace(HEAD, ''), { title: `${tag} entfernen` })],
    });
  },
};
