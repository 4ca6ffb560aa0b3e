import type { KnownField } from '../../engine/body.ts';
import { always, messages, type Report, type Rule, type RuleContext, type Value } from '../../engine/rule.ts';
import { relationCode } from '../../format/codes.ts';
import { subfieldIn } from '../../format/fields.ts';
import { SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { expandSubfield } from '../../record/build.ts';
import { EXTRA_CODE, type Field, type Subfield, type SubfieldData, subfieldOf } from '../../record/model.ts';
import { explainCode } from '../../wording.ts';

const say = messages({
  noFour: 'Vor dem Code {code} fehlt die 4: {spelt}.',
  notFour: 'Vor dem Code {code} steht {writtenCode} statt 4: {spelt}.',
  smallLetter: 'Mit kleinem {code} gehört „{value}“ zum Namen. Für „{label}“ steht {mark} mit großem {capital}.',
  noColon: 'Nach dem {code} fehlt der Doppelpunkt: {spelt}.',
  noDollar: 'Vor „{value}“ steht „{sign}“, wo wohl das Unterfeld {mark} ({label}) beginnen soll.',
});

const CODE = SUB.relation.code;
const CODE_LENGTH = 4;
const BESIDE_FOUR = ['3', '5'];
/** The keys beside the dollar, its own without Shift, and no sign at all before an address. */
const NEAR_DOLLAR = /[§%]|4[\s4]{0,3}[a-zXZ]|uhttp/;
const SIGN = /(?<!\s)\s*(§{1,2}|%{1,2}|&(?=4)|4(?!\d)|(?=uhttp))\s?/;
const AFTER_SIGN = /([a-zXZ])\s?(?=[\p{Lu}\d]|http)|(4?)\s?(?=[a-z]{4}(?![\p{L}\d]))/u;
const NEAR_MARK = new RegExp(`${SIGN.source}(?:${AFTER_SIGN.source})`, 'gu');

/** The finding on a subfield that was meant as another. */
function recoding(field: Field, subfield: Subfield, meant: SubfieldData, title: string, message: string): Report {
  const changes = [{ kind: 'replace-subfield', field, subfield, subfields: [meant] }] as const;
  return { field, at: subfield, misreads: true, message, fixes: () => [{ title, changes }] };
}

/** The 4 before a code is mistyped or left out: `$abku` is read as `$a` with the value `bku`. */
function lostCode({ spell }: RuleContext, { field, info }: KnownField, subfield: Subfield): Report | undefined {
  const { writtenCode, writtenValue } = subfield;
  const isLeftOut = writtenValue.length === CODE_LENGTH - 1;
  const isMistyped = writtenValue.length === CODE_LENGTH && BESIDE_FOUR.includes(writtenCode);
  if (!(isLeftOut || isMistyped) || subfield === field.subfields[0]) return undefined;
  const value = isLeftOut ? writtenCode + writtenValue : writtenValue;
  if (!relationCode(value)?.fields.includes(info.tag) || subfieldOf(field, CODE)) return undefined;
  const meant = { code: CODE, value };
  const spelt = spell.subfield(info.tag, meant);
  const message = (isLeftOut ? say.noFour : say.notFour)({ code: explainCode(value), writtenCode, spelt });
  return recoding(field, subfield, meant, `In ${spelt} ändern`, message);
}

/** `$x1` and `$z1950-` are valid marks, but only their capitals take such values. */
function capitalMeant({ code, value }: Subfield): SubfieldInfo | undefined {
  if (code === 'x') return value === '1' ? SUB.display : undefined;
  return code === 'z' && /^(?:-?[\d.]{4}|ab |bis |seit )/.test(value) ? SUB.validity : undefined;
}

function lostCapital({ spell }: RuleContext, { field, info }: KnownField, subfield: Subfield): Report | undefined {
  const row = capitalMeant(subfield);
  if (!row || !subfieldIn(info, row.code)) return undefined;
  const { code, value } = subfield;
  const mark = spell.mark(info.tag, row.code);
  const message = say.smallLetter({ code, value, label: row.label, mark, capital: row.code });
  return recoding(field, subfield, { code: row.code, value }, `In ${mark} ändern`, message);
}

/** MARC's `$9 X:1` without its colon is taken for a network's own subfield. */
function lostColon({ spell }: RuleContext, { field, info }: KnownField, subfield: Subfield): Report | undefined {
  if (subfield.writtenCode !== '9') return undefined;
  const [, code = '', value = ''] = /^([XZ](?=\d)|[vLUXZ](?=[ ;.=]))[ ;.=]*(.+)/.exec(subfield.value) ?? [];
  if (!subfieldIn(info, code)) return undefined;
  const message = say.noColon({ code, spelt: spell.subfield(info.tag, { code, value }) });
  return recoding(field, subfield, { code, value }, 'Doppelpunkt setzen', message);
}

/** The neutral code of what a written one means in the field. */
function codeMeant({ spell }: RuleContext, { info }: KnownField, written: string): string | undefined {
  const isWritten = ({ code }: SubfieldInfo): boolean => spell.mark(info.tag, code) === spell.writtenMark(written);
  return (info.subfields.find(isWritten) ?? subfieldIn(info, written))?.code;
}

/** What follows a sign that stands for a mark, as a subfield. Nothing where the sign may be meant as it is. */
function subfieldAfter(context: RuleContext, known: KnownField, match: RegExpExecArray): SubfieldData | undefined {
  const [whole, sign, letter, four] = match;
  const value = match.input.slice(match.index + whole.length);
  if (letter === undefined) {
    const isCode = (four || sign === '4') && relationCode(value.slice(0, CODE_LENGTH)) && subfieldIn(known.info, CODE);
    return isCode && !subfieldOf(known.field, CODE) ? { code: CODE, value } : undefined;
  }
  // `Klasse 4b Nord` and `§ 4a SGB` are names.
  if (letter === 'a' || (sign === '4' && (/\s/.test(whole) || !'bg'.includes(letter)))) return undefined;
  const code = codeMeant(context, known, letter);
  return code ? { code, value } : undefined;
}

/** Another sign stands for the dollar, so that a whole subfield is read as a part of the one before it. */
function lostDollar(context: RuleContext, known: Value): Report | undefined {
  const { field, info, subfield, row } = known;
  if (row?.kind === 'address' || row?.kind === 'link' || subfield.value.length <= 3) return undefined;
  for (const match of subfield.value.matchAll(NEAR_MARK)) {
    const meant = match.index > 0 ? subfieldAfter(context, known, match) : undefined;
    if (!meant) continue;
    const mark = context.spell.mark(info.tag, meant.code);
    const before = { code: subfield.code, value: subfield.value.slice(0, match.index) };
    const label = subfieldIn(info, meant.code)?.label;
    return {
      field,
      subfield,
      misreads: true,
      message: say.noDollar({ value: meant.value, sign: match[0].trim(), mark, label }),
      fixes: () => [{ title: `In ${mark} ändern`, changes: expandSubfield(field, subfield, [before, meant]) }],
    };
  }
  return undefined;
}

/** The dollar is there, and what follows it is mistyped. */
function wrongCode(context: RuleContext, known: KnownField, subfield: Subfield): Report | undefined {
  if (subfield.code === EXTRA_CODE) return lostColon(context, known, subfield);
  return lostCode(context, known, subfield) ?? lostCapital(context, known, subfield);
}

/** A subfield's mark is mistyped, so that the field is read, but not as it was meant. */
export const mistypedMark: Rule = {
  id: 'mistyped-mark',
  topic: 'format',
  title: 'Unterfeldzeichen vertippt',
  severity: always('warning'),
  source: 'format',
  check(context) {
    for (const known of context.body.fields) {
      for (const subfield of known.field.subfields) {
        const found = wrongCode(context, known, subfield);
        if (found) context.report(found);
      }
    }
  },
  matching: NEAR_DOLLAR,
  checkValue(context, value) {
    const { subfield } = value;
    const found = subfield.code !== EXTRA_CODE && !wrongCode(context, value, subfield) && lostDollar(context, value);
    if (found) context.report(found);
  },
};
