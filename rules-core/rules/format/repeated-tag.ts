import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { spanInValue } from '../../record/model.ts';
import { isNamePart } from '../../record/names.ts';

const say = messages({
  twice: 'Die Feldnummer {tag} steht noch einmal im Inhalt. Entfernen Sie sie dort, wenn sie nicht dazugehört.',
  joined: 'Mitten im Namen steht {tag}. Beginnt dort ein neues Feld, setzen Sie es auf eine eigene Zeile.',
  other: 'Der Inhalt beginnt mit {tag}. Ist das eine Feldnummer, entfernen Sie sie.',
});

/** A name is copied from one of these to another. */
const BODY_TAGS: readonly string[] = [TAG.preferredName, TAG.variant, TAG.relatedBody];

/** A tag, with the indicators that MARC puts after it. */
const HEAD = /^\d{3} +(?:(?:[012#_][#_]) +)?/;

/** A line was pasted with its tag behind a tag that was already typed, or behind the line before it. */
export const repeatedTag: Rule = {
  id: 'repeated-tag',
  topic: 'format',
  title: 'Feldnummer im Inhalt',
  severity: always('warning'),
  source: 'format',
  visits: (row) => row !== undefined && row.kind !== 'link',
  matching: new RegExp(String.raw`^\d{3} | ${TAG.variant} `),
  checkValue({ report }, { field, subfield }) {
    const { 0: tag = '', index = 0 } = /(?<!\S)\d{3}(?= )/.exec(subfield.value) ?? {};
    if (index > 0) {
      if (tag !== TAG.variant || !BODY_TAGS.includes(field.tag) || !isNamePart(subfield)) return;
      report({
        field,
        at: spanInValue(subfield, index, index + tag.length),
        message: say.joined({ tag }),
        atMost: 'info',
      });
      return;
    }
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
