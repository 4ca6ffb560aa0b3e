import type { Entry } from '../../engine/body.ts';
import { rewriteField } from '../../engine/drafts.ts';
import { always, type FixDraft, type Rule, type RuleContext } from '../../engine/rule.ts';
import { FIELDS, subfieldIn, TAG } from '../../format/fields.ts';
import { isListed } from '../../format/lists.ts';
import { LINK, type SubfieldInfo } from '../../format/subfields.ts';
import { GND_PREFIX } from '../../record/gnd-number.ts';
import { type Subfield, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';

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

/** What the code of a stray subfield means in another notation or in the other case. */
function meaningOf({ field, info }: Entry, subfield: Subfield, { spell, dialect }: RuleContext): Meaning | undefined {
  const { writtenCode, value } = subfield;
  if (value.startsWith(GND_PREFIX)) {
    const row = subfieldIn(info, LINK.gnd);
    const fits = row && spell.mark(info.tag, row.code).includes(GND_PREFIX);
    return fits ? { row, value: value.slice(GND_PREFIX.length), certain: true } : undefined;
  }
  const find = (test: (row: SubfieldInfo) => boolean): SubfieldInfo | undefined =>
    info.subfields.find((row) => row.kind !== 'link' && (row.repeats || !subfieldOf(field, row.code)) && test(row));
  const known = find((row) => [row.code, row.aleph, row.marc].includes(writtenCode));
  const isMain = subfield === field.subfields[0] && MAIN_CODES.has(writtenCode) && !subfieldOf(field, 'P');
  const main = isMain ? find(({ code, kind }) => code === 'a' && kind === 'name') : undefined;
  // A field that opens with another field's code for the name, and has no other name, is named there.
  if (main && main !== known) return { row: main, value, certain: false };
  if (known) {
    // A `$b` beside a person's name may have been meant as a unit, and the dollar in `Ke$ha` as a letter.
    const isDoubtful = known.rare || info.forms.includes('person') || (known.kind === 'name' && /^\p{Ll}/u.test(value));
    // MARC 21 gives most small letters and digits a meaning that the GND does not use.
    const mayBeStandard = dialect.family === 'marc' && !/[A-Z]/.test(writtenCode);
    return { row: known, value, certain: !isDoubtful && !mayBeStandard };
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

function recode({ field }: Entry, subfield: Subfield, { row, value, certain }: Meaning, mark: string): FixDraft {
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
function joinSpan({ field }: Entry, subfield: Subfield, start: Subfield): FixDraft {
  return {
    title: 'Mit Bindestrich schreiben',
    changes: [
      { kind: 'set-value', subfield: start, value: `${start.value}-${subfield.value}` },
      { kind: 'replace-subfield', field, subfield, subfields: [] },
    ],
  };
}

function describe(context: RuleContext, { field, info }: Entry, subfield: Subfield, row?: SubfieldInfo): string {
  const { spell } = context;
  const { writtenCode } = subfield;
  const place = `in Feld ${field.writtenTag}`;
  if (writtenCode === '!') return `Eine Verknüpfung ist ${place} nicht vorgesehen. Prüfen Sie die Feldnummer.`;
  const written = writtenCode
    ? `${spell.writtenMark(writtenCode)} ${prefixOf(subfield)}`.trimEnd()
    : 'Text ohne Unterfeld';
  if (!row) return `${written} ist ${place} nicht vorgesehen. Prüfen Sie den Unterfeldcode.`;
  const advice = isJoinedDate(context, row)
    ? `Die ganze Zeitangabe steht hier in ${spell.mark(info.tag, 'a')}, ein Zeitraum mit Bindestrich.`
    : `Für „${row.label}“ steht hier ${spell.mark(info.tag, row.code)}.`;
  return `${written} ist ${place} in dieser Notation nicht vorgesehen. ${advice}`;
}

function reportStray(context: RuleContext, entry: Entry, subfield: Subfield, mayBeMain: boolean): void {
  const { spell, report } = context;
  const { field, info } = entry;
  const found = meaningOf(entry, subfield, context);
  const meaning = found?.row.code !== 'a' || mayBeMain ? found : undefined;
  report({
    field,
    at: subfield,
    message: describe(context, entry, subfield, meaning?.row),
    fixes() {
      if (!meaning) return [];
      const { code } = meaning.row;
      const start = isJoinedDate(context, meaning.row) && code === 'b' ? subfieldOf(field, 'c') : undefined;
      return [start ? joinSpan(entry, subfield, start) : recode(entry, subfield, meaning, spell.mark(info.tag, code))];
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
  check(context) {
    for (const entry of context.body.strays) {
      // Only a field's first stray subfield can be its main name.
      let first = true;
      for (const subfield of entry.field.subfields) {
        if (subfield.code !== UNDEFINED_CODE || subfield.value === '') continue;
        reportStray(context, entry, subfield, first);
        first = false;
      }
    }
  },
};
