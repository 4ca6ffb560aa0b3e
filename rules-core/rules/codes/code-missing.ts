import type { Body } from '../../engine/body.ts';
import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { relationCode } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { expandSubfield } from '../../record/build.ts';
import type { Field, Subfield } from '../../record/model.ts';
import { explainCode, listing } from '../../wording.ts';
import { superiorLevelNamed } from '../subordination/hierarchy.ts';
import { endOfName } from './placement.ts';

const say = messages({
  unmarked: 'Vor dem Code {code} fehlt {mark}.',
  missing: 'Feld {tag} sagt nicht, welche Beziehung gemeint ist. Ergänzen Sie {mark} mit einem Code, etwa {codes}.',
});

const LIKELY: Readonly<Record<string, readonly string[]>> = {
  [TAG.relatedPerson]: ['grue', 'rela'],
  [TAG.relatedBody]: ['adue', 'vorg', 'nach'],
  [TAG.time]: ['datb', 'datw'],
  [TAG.relatedSubject]: ['obin', 'them'],
  [TAG.relatedPlace]: ['orta', 'geow', 'adue'],
};

function likelyCodes(body: Body, field: Field): readonly string[] {
  const codes = LIKELY[field.tag] ?? ['rela', 'them'];
  const namesSuperior = codes.includes('adue') && body.name && superiorLevelNamed(body.name, field) > 0;
  return namesSuperior ? [...new Set(['adue', ...codes])] : codes;
}

/** The code is there, as the last word before the place of its mark: `Ulm orta`. */
function checkUnmarked({ spell, report }: RuleContext, field: Field, last: Subfield): boolean {
  const [, text = '', code = ''] = /^(.*\S)\s([a-z]{4})$/.exec(last.value) ?? [];
  if (!relationCode(code)?.fields.includes(field.tag)) return false;
  const mark = spell.mark(field.tag, '4');
  const parts = [
    { code: last.code, value: text },
    { code: '4', value: code },
  ];
  report({
    field,
    message: say.unmarked({ code: explainCode(code), mark }),
    fixes: () => [{ title: `${mark} ergänzen`, changes: expandSubfield(field, last, parts) }],
  });
  return true;
}

/** A relation does not say what it is. */
export const codeMissing: Rule = {
  id: 'code-missing',
  topic: 'codes',
  title: 'Code der Beziehung fehlt',
  severity: always('error'),
  source: { guideline: 'codes', anchor: 'codes-fuer-beziehungen' },
  today: { page: 'codes', anchor: 'code-pflicht' },
  check(context) {
    const { body, spell, report } = context;
    for (const field of body.relations) {
      if (field.subfields.some(({ code, writtenCode }) => code === '4' || writtenCode === '4')) continue;
      const after = endOfName(field);
      if (!after || field.subfields.every(({ value }) => value === '')) continue;
      if (checkUnmarked(context, field, after)) continue;
      const codes = likelyCodes(body, field);
      report({
        field,
        message: say.missing({
          tag: field.tag,
          mark: spell.mark(field.tag, '4'),
          codes: listing(codes.map(explainCode), 'oder'),
        }),
        fixes: () =>
          codes.map((value) => ({
            title: `${value} ergänzen`,
            changes: [{ kind: 'insert-subfields', field, after, subfields: [{ code: '4', value }] }],
          })),
      });
    }
  },
};
