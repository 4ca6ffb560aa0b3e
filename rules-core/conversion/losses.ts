// What a field cannot take along into another family of notations, each with its message.
import { fieldInfo, holdsLink, holdsName, TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import { literal } from '../notations/dialects/common.ts';
import { usualIndicators } from '../notations/dialects/indicators.ts';
import type { Dialect, WriteContext } from '../notations/notation.ts';
import { isPlaceholder } from '../record/gnd-number.ts';
import { EXTRA_CODE, type Field, type Subfield, type SubfieldData, UNDEFINED_CODE } from '../record/model.ts';

const LINK_NAMES: Readonly<Record<string, string>> = { [LINK.idn]: 'IDN', [LINK.gnd]: 'GND-Nummer' };
const UNMARKED_NAMES: Readonly<Record<string, string>> = { '!': 'die Verknüpfung', '': 'der Text ohne Unterfeld' };

/** A $2 that only says which row the field is. Writing MARC brings it back. */
function isFixedSource({ tag }: Field, { code, writtenCode, value }: Subfield): boolean {
  const fixed = [fieldInfo(tag)?.marcSource, tag === TAG.type && 'gndgen', tag === TAG.uri && 'gnd'];
  return code === EXTRA_CODE && writtenCode === '2' && fixed.includes(value);
}

export function portableSubfields(field: Field, target: Dialect, { lose }: WriteContext): SubfieldData[] {
  return field.subfields.flatMap((subfield) => {
    const { code, value, writtenCode, writtenValue } = subfield;
    if (code !== EXTRA_CODE && code !== UNDEFINED_CODE) return { code, value };
    // Where the target gives the code a meaning, the value would take that on.
    if (code === UNDEFINED_CODE && /^[a-zA-Z1-8]$/.test(writtenCode) && !target.defines(field.tag, writtenCode)) {
      lose(`Das in Feld ${field.writtenTag} nicht vorgesehene Unterfeld $${writtenCode} ist unverändert übernommen.`);
      return literal(writtenCode, writtenValue);
    }
    if (!isFixedSource(field, subfield))
      lose(`In Feld ${field.writtenTag} entfällt ${UNMARKED_NAMES[writtenCode] ?? `$${writtenCode}`}.`);
    return [];
  });
}

/** What the target's form says of a value although the source does not. */
export function reportAssumptions(field: Field, { lose }: WriteContext): void {
  const { tag, writtenTag, indicators, subfields } = field;
  const info = fieldInfo(tag);
  const has = (code: string): boolean => subfields.some(({ writtenCode }) => writtenCode === code);
  if (indicators && info?.forms.includes('dewey') && has('a') && !has('2'))
    lose(`Feld ${writtenTag} nennt keine Ausgabe der DDC. Umgewandelt gilt es als Notation aus ${info.marcSource}.`);
  if (tag === TAG.number && subfields[0]?.value.includes('/'))
    lose(`Feld ${writtenTag} nennt die Nummer einer anderen Normdatei. Umgewandelt steht sie als GND-Nummer da.`);
}

/** `held` has the codes of the numbers that the target can hold. */
export function reportLinks({ tag, subfields }: Field, held: readonly string[], { lose }: WriteContext): void {
  const info = fieldInfo(tag);
  if (!info || !holdsLink(info)) return;
  const numbers = subfields.filter(({ code, value }) => LINK_NAMES[code] && value && !isPlaceholder(value));
  const lost = numbers.find(({ code }) => !held.includes(code));
  if (!lost) return;
  const other = LINK_NAMES[lost.code === LINK.idn ? LINK.gnd : LINK.idn];
  const why = numbers.some(({ code }) => code !== lost.code)
    ? `Die ${other} bleibt.`
    : `Die ${other} lässt sich daraus nicht berechnen, deshalb steht ein Platzhalter.`;
  lose(`In Verknüpfungen (Feld ${tag}) entfällt die ${LINK_NAMES[lost.code]}. ${why}`);
}

export function reportIndicators(field: Field, { entityCodes, lose }: WriteContext): void {
  const { tag, writtenTag, indicators } = field;
  if (!indicators) return;
  const [first, second = ' '] = indicators;
  const usual = usualIndicators(field, entityCodes);
  // A work's link has the first indicator of its creator, whose loss is named.
  const isOwn = holdsName(tag) ? tag === writtenTag : first !== ' ';
  if (isOwn && first !== usual[0])
    lose(`In Feld ${writtenTag} entfällt der Indikator „${first}“; er ergibt sich nicht aus dem Inhalt.`);
  // Only an indicator that counts the characters which do not file goes up to 9.
  if (fieldInfo(tag)?.indicators[1].includes('9')) {
    if (/[1-9]/.test(second))
      lose(`In Feld ${writtenTag} entfällt der zweite Indikator, die Zahl der Nichtsortierzeichen.`);
  } else if (second !== ' ' && second !== usual[1])
    lose(`In Feld ${writtenTag} entfällt der zweite Indikator „${second}“; er ergibt sich nicht aus dem Inhalt.`);
}
