import type { KnownField } from '../../engine/body.ts';
import { always, messages, type ProposedFix, type Rule, type RuleContext, type Value } from '../../engine/rule.ts';
import { FIELDS, subfieldIn, TAG } from '../../format/fields.ts';
import { isListed } from '../../format/lists.ts';
import { LINK, type SubfieldInfo } from '../../format/subfields.ts';
import { rewriteField } from '../../record/build.ts';
import { GND_PREFIX } from '../../record/gnd-number.ts';
import { type Subfield, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';

const say = messages({
  link: 'Eine Verknüpfung ist in Feld {tag} nicht vorgesehen. Prüfen Sie die Feldnummer.',
  unknown: '{written} ist in Feld {tag} nicht vorgesehen. Prüfen Sie den Unterfeldcode.',
  otherNotation: '{written} ist in Feld {tag} in dieser Notation nicht vorgesehen. {advice}',
  wholeTime: 'Die ganze Zeitangabe steht hier in {mark}, ein Zeitraum mit Bindestrich.',
  meant: 'Für „{label}“ steht hier {mark}.',
});

interface Meaning {
  row: SubfieldInfo;
  value: string;
  /** Whether the code is that of another notation, rather than a slip. */
  certain: boolean;
}

/** Aleph gives each kind of name a code of its own. */
const MAIN_CODES: ReadonlySet<string | undefined> = new Set(FIELDS.map(({ alephMain }) => alephMain));

/** Whether the notation has no subfield of its own for a date, and writes the whole time in one. */
const isJoinedDate = ({ dialect }: RuleContext, { kind, code }: SubfieldInfo): boolean =>
  kind === 'date' && !dialect.defines(TAG.time, code);

const prefixOf = ({ writtenCode, value }: Subfield): string =>
  writtenCode === '9' && value[1] === ':' ? value.slice(0, 2) : '';

/** What the code of a unknown subfield means in another notation or in the other case. */
function meaningOf(
  { field, info }: KnownField,
  subfield: Subfield,
  { spell, dialect }: RuleContext,
): Meaning | undefined {
  const { writtenCode, value } = subfield;
  if (value.startsWith(GND_PREFIX)) {
    const row = subfieldIn(info, LINK.gnd);
    const fits = row && spell.mark(info.tag, row.code).includes(GND_PREFIX);
    return fits ? { row, value: value.slice(GND_PREFIX.length), certain: true } : undefined;
  }
  const find = (test: (row: SubfieldInfo) => boolean): SubfieldInfo | undefined =>
    info.subfields.find((row) => row.kind !== 'link' && (row.repeats || !subfieldOf(field, row.code)) && test(row));
  const same = find((row) => [row.code, row.aleph, row.marc].includes(writtenCode));
  const isMain = subfield === field.subfields[0] && MAIN_CODES.has(writtenCode) && !subfieldOf(field, 'P');
  const main = isMain ? find(({ code, kind }) => code === 'a' && kind === 'name') : undefined;
  // A field that opens with another field's code for the name, and has no other name, is named there.
  if (main && main !== same) return { row: main, value, certain: false };
  if (same) {
    // A `$b` beside a person's name may have been meant as a unit, and the dollar in `Ke$ha` as a letter.
    const isDoubtful = same.rare || info.forms.includes('person') || (same.kind === 'name' && /^\p{Ll}/u.test(value));
    // MARC 21 gives most small letters and digits a meaning that the GND does not use.
    const mayBeStandard = dialect.family === 'marc' && !/[A-Z]/.test(writtenCode);
    return { row: same, value, certain: !isDoubtful && !mayBeStandard };
  }
  const listed = find(({ list }) => list !== undefined && writtenCode === '' && isListed(list, value));
  if (listed) return { row: listed, value, certain: false };
  // MARC's `$9 x:1` has its code in the value.
  const prefix = prefixOf(subfield);
  const cased = find(
    (row) => !row.rare && (prefix ? row.marc : row.code).toLowerCase() === (writtenCode + prefix).toLowerCase(),
  );
  return cased && { row: cased, value: value.slice(prefix.length).trim(), certain: false };
}

function recode(
  { field }: KnownField,
  subfield: Subfield,
  { row, value, certain }: Meaning,
  mark: string,
): ProposedFix {
  const subfields = [{ code: row.code, value }];
  // A main name may have to stand first and unmarked, and two dates may have to be joined.
  const whole = row.code === 'a' || row.kind === 'date';
  return {
    title: row.kind === 'date' ? 'Zeitangabe umschreiben' : `In ${mark} ändern`,
    safe: certain && row.kind !== 'date',
    changes: [
      whole ? rewriteField(field, subfield, subfields) : { kind: 'replace-subfield', field, subfield, subfields },
    ],
  };
}

/** `1919 $b 1947` in a notation that writes a span with a hyphen. */
function joinSpan({ field }: KnownField, subfield: Subfield, start: Subfield): ProposedFix {
  return {
    title: 'Mit Bindestrich schreiben',
    changes: [
      { kind: 'set-value', subfield: start, value: `${start.value}-${subfield.value}` },
      { kind: 'replace-subfield', field, subfield, subfields: [] },
    ],
  };
}

function describe(context: RuleContext, { field, info }: KnownField, subfield: Subfield, row?: SubfieldInfo): string {
  const { spell } = context;
  const { writtenCode } = subfield;
  const tag = field.writtenTag;
  if (writtenCode === '!') return say.link({ tag });
  const written = writtenCode
    ? `${spell.writtenMark(writtenCode)} ${prefixOf(subfield)}`.trimEnd()
    : 'Text ohne Unterfeld';
  if (!row) return say.unknown({ written, tag });
  const advice = isJoinedDate(context, row)
    ? say.wholeTime({ mark: spell.mark(info.tag, 'a') })
    : say.meant({ label: row.label, mark: spell.mark(info.tag, row.code) });
  return say.otherNotation({ written, tag, advice });
}

function reportUnknown(context: RuleContext, known: Value): void {
  const { spell, report } = context;
  const { field, info, subfield } = known;
  if (subfield.code !== UNDEFINED_CODE) return;
  // Only a field's first unknown subfield can be its main name.
  const mayBeMain = field.subfields.find(({ code, value }) => code === UNDEFINED_CODE && value) === subfield;
  const found = meaningOf(known, subfield, context);
  const meaning = found?.row.code !== 'a' || mayBeMain ? found : undefined;
  report({
    field,
    at: subfield,
    message: describe(context, known, subfield, meaning?.row),
    fixes() {
      if (!meaning) return [];
      const { code } = meaning.row;
      const start = isJoinedDate(context, meaning.row) && code === 'b' ? subfieldOf(field, 'c') : undefined;
      return [start ? joinSpan(known, subfield, start) : recode(known, subfield, meaning, spell.mark(info.tag, code))];
    },
  });
}

/** A subfield that this notation does not define for its field. */
export const unknownSubfield: Rule = {
  id: 'unknown-subfield',
  topic: 'format',
  title: 'Unterfeld nicht vorgesehen',
  severity: always('warning'),
  source: 'format',
  safeFix: 'wenn der Code aus einer anderen Notation stammt und hier nichts anderes bedeuten kann',
  visits: (row) => !row,
  checkValue: reportUnknown,
};
