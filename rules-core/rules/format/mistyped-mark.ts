import type { Entry } from '../../engine/body.ts';
import { expandSubfield } from '../../engine/drafts.ts';
import { always, type Report, type Rule, type RuleContext } from '../../engine/rule.ts';
import { relationCode } from '../../format/codes.ts';
import { subfieldIn } from '../../format/fields.ts';
import { SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { EXTRA_CODE, type Field, type Subfield, type SubfieldData, subfieldOf, valueSpan } from '../../record/model.ts';
import { explainCode, quote } from '../../wording.ts';

const CODE = SUB.relation.code;
const CODE_LENGTH = 4;
const BESIDE_FOUR = ['3', '5'];
/** The keys beside the dollar, its own without Shift, and no sign at all before an address. */
const NEAR_DOLLAR = /[§%]|4[\s4]{0,3}[a-zXZ]|uhttp/;
const NEAR_MARK =
  /(?<!\s)\s*(§{1,2}|%{1,2}|&(?=4)|4(?!\d)|(?=uhttp))\s?(?:([a-zXZ])\s?(?=[\p{Lu}\d]|http)|(4?)\s?(?=[a-z]{4}(?![\p{L}\d])))/gu;

/** The finding on a subfield that was meant as another. */
function recoding(field: Field, subfield: Subfield, meant: SubfieldData, title: string, message: string): Report {
  const changes = [{ kind: 'replace-subfield', field, subfield, subfields: [meant] }] as const;
  return { field, at: subfield, misreads: true, message, fixes: () => [{ title, changes }] };
}

/** The 4 before a code is mistyped or left out: `$abku` is read as `$a` with the value `bku`. */
function lostCode({ spell }: RuleContext, { field, info }: Entry, subfield: Subfield): Report | undefined {
  const { writtenCode, writtenValue } = subfield;
  const isLeftOut = writtenValue.length === CODE_LENGTH - 1;
  const isMistyped = writtenValue.length === CODE_LENGTH && BESIDE_FOUR.includes(writtenCode);
  if (!(isLeftOut || isMistyped) || subfield === field.subfields[0]) return undefined;
  const value = isLeftOut ? writtenCode + writtenValue : writtenValue;
  if (!relationCode(value)?.fields.includes(info.tag) || subfieldOf(field, CODE)) return undefined;
  const meant = { code: CODE, value };
  const spelt = spell.subfield(info.tag, meant);
  const fault = isLeftOut ? 'fehlt die 4' : `steht ${writtenCode} statt 4`;
  return recoding(
    field,
    subfield,
    meant,
    `In ${spelt} ändern`,
    `Vor dem Code ${explainCode(value)} ${fault}: ${spelt}.`,
  );
}

/** `$x1` and `$z1950-` are valid marks, but only their capitals take such values. */
function capitalMeant({ code, value }: Subfield): SubfieldInfo | undefined {
  if (code === 'x') return value === '1' ? SUB.display : undefined;
  return code === 'z' && /^(?:-?[\d.]{4}|ab |bis |seit )/.test(value) ? SUB.validity : undefined;
}

function lostCapital({ spell }: RuleContext, { field, info }: Entry, subfield: Subfield): Report | undefined {
  const row = capitalMeant(subfield);
  if (!row || !subfieldIn(info, row.code)) return undefined;
  const { code, value } = subfield;
  const mark = spell.mark(info.tag, row.code);
  const message = `Mit kleinem ${code} gehört ${quote(value)} zum Namen. Für „${row.label}“ steht ${mark} mit großem ${row.code}.`;
  return recoding(field, subfield, { code: row.code, value }, `In ${mark} ändern`, message);
}

/** MARC's `$9 X:1` without its colon is taken for a network's own subfield. */
function lostColon({ spell }: RuleContext, { field, info }: Entry, subfield: Subfield): Report | undefined {
  if (subfield.writtenCode !== '9') return undefined;
  const [, code = '', value = ''] = /^([XZ](?=\d)|[vLUXZ](?=[ ;.=]))[ ;.=]*(.+)/.exec(subfield.value) ?? [];
  if (!subfieldIn(info, code)) return undefined;
  const message = `Nach dem ${code} fehlt der Doppelpunkt: ${spell.subfield(info.tag, { code, value })}.`;
  return recoding(field, subfield, { code, value }, 'Doppelpunkt setzen', message);
}

/** The neutral code of what a written one means in the field. */
function codeMeant({ spell }: RuleContext, { info }: Entry, written: string): string | undefined {
  const isWritten = ({ code }: SubfieldInfo): boolean => spell.mark(info.tag, code) === spell.writtenMark(written);
  return (info.subfields.find(isWritten) ?? subfieldIn(info, written))?.code;
}

/** What follows a sign that stands for a mark, as a subfield. Nothing where the sign may be meant as it is. */
function subfieldAfter(context: RuleContext, entry: Entry, match: RegExpExecArray): SubfieldData | undefined {
  const [whole, sign, letter, four] = match;
  const value = match.input.slice(match.index + whole.length);
  if (letter === undefined) {
    const isCode = (four || sign === '4') && relationCode(value.slice(0, CODE_LENGTH)) && subfieldIn(entry.info, CODE);
    return isCode && !subfieldOf(entry.field, CODE) ? { code: CODE, value } : undefined;
  }
  // `Klasse 4b Nord` and `§ 4a SGB` are names.
  if (letter === 'a' || (sign === '4' && (/\s/.test(whole) || !'bg'.includes(letter)))) return undefined;
  const code = codeMeant(context, entry, letter);
  return code ? { code, value } : undefined;
}

/** Another sign stands for the dollar, so that a whole subfield is read as a part of the one before it. */
function lostDollar(context: RuleContext, entry: Entry, subfield: Subfield): Report | undefined {
  const { field, info } = entry;
  const kind = subfieldIn(info, subfield.code)?.kind;
  if (kind === 'address' || kind === 'link' || subfield.value.length <= 3) return undefined;
  for (const match of subfield.value.matchAll(NEAR_MARK)) {
    const meant = match.index > 0 ? subfieldAfter(context, entry, match) : undefined;
    if (!meant) continue;
    const mark = context.spell.mark(info.tag, meant.code);
    const before = { code: subfield.code, value: subfield.value.slice(0, match.index) };
    const label = subfieldIn(info, meant.code)?.label;
    return {
      field,
      at: valueSpan(subfield),
      misreads: true,
      message: `Vor ${quote(meant.value)} steht ${quote(match[0].trim())}, wo wohl das Unterfeld ${mark} (${label}) beginnen soll.`,
      fixes: () => [{ title: `In ${mark} ändern`, changes: expandSubfield(field, subfield, [before, meant]) }],
    };
  }
  return undefined;
}

/** The dollar is there, and what follows it is mistyped. */
function wrongCode(context: RuleContext, entry: Entry, subfield: Subfield): Report | undefined {
  if (subfield.code === EXTRA_CODE) return lostColon(context, entry, subfield);
  return lostCode(context, entry, subfield) ?? lostCapital(context, entry, subfield);
}

/** A subfield's mark is mistyped, so that the field is read, but not as it was meant. */
export const mistypedMark: Rule = {
  id: 'mistyped-mark',
  topic: 'format',
  title: 'Unterfeldzeichen vertippt',
  severity: always('warning'),
  source: 'format',
  watches: { pattern: NEAR_DOLLAR, in: 'values' },
  check(context) {
    for (const entry of context.body.entries) {
      for (const subfield of entry.field.subfields) {
        const found = wrongCode(context, entry, subfield);
        if (found) context.report(found);
      }
    }
    for (const sighting of context.sightings) {
      const { subfield } = sighting;
      if (subfield.code === EXTRA_CODE || wrongCode(context, sighting, subfield)) continue;
      const found = lostDollar(context, sighting, subfield);
      if (found) context.report(found);
    }
  },
};
