// How the reader's notation writes what a field says: its marks, codes and links.
import { type FieldInfo, holdsBodyName, subfieldIn, TAG } from '../format/fields.ts';
import { LINK, SUB, type SubfieldInfo } from '../format/subfields.ts';
import type { Notation } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import { filingPart, withoutFilingMarks } from '../record/filing.ts';
import { GND_PREFIX, isPlaceholder } from '../record/gnd-number.ts';
import { EXTRA_CODE, type Field, type Subfield } from '../record/model.ts';
import { labelOfCode, valueInWords } from './meaning.ts';
import { enumerated, type Phrase, phrase, stated, typed } from './phrase.ts';

export interface WrittenField {
  field: Field;
  info: FieldInfo;
  notation: Notation;
}

const isPica = ({ dialect }: Notation): boolean => dialect.family === 'pica3' || dialect.family === 'pica-plus';

function markOf({ field, notation }: WrittenField, code: string): Phrase {
  return typed(spellingOf(notation).mark(field.tag, code));
}

function writtenMarkOf({ notation }: WrittenField, { writtenCode }: Subfield): Phrase {
  return typed(spellingOf(notation).writtenMark(writtenCode));
}

/** What follows the mark of a shared subfield. Any other is named by its label in the table. */
const AFTER_MARK = new Map<SubfieldInfo, (values: Phrase) => Phrase>([
  [SUB.unit, (units) => phrase`, was dem Namen davor untergeordnet ist: ${units}. Die Anzeige setzt davor einen Punkt`],
  [SUB.numbering, (number) => phrase` die Zählung ${number}, also die Zahl aus dem Namen, für sich gestellt`],
  [SUB.qualifier, (qualifier) => phrase` der Zusatz ${qualifier}, der den Namen näher bestimmt`],
  [SUB.display, () => [' das Kennzeichen, dass die Angabe für die Anzeige von Belang ist']],
  [SUB.validity, (time) => phrase` die Zeit, in der das galt: ${time}`],
  [SUB.remark, (remark) => phrase` die Bemerkung ${remark}`],
  [SUB.address, (address) => phrase` die Internetadresse ${address}`],
  [SUB.institution, (isil) => phrase`, wer das Feld verwendet oder dafür einsteht: ${isil}`],
  [SUB.script, (script) => phrase` die Schrift: ${script}`],
  [SUB.language, (language) => phrase` die Sprache: ${language}`],
]);

function ofSubfields(written: WrittenField, row: SubfieldInfo, subfields: readonly Subfield[]): Phrase {
  const { field, info, notation } = written;
  const values = enumerated(subfields.map((subfield) => valueInWords(field, subfield)));
  const leads = notation.dialect.family === 'pica3' && info.lead?.code === row.code;
  const place = leads ? ['Vorn'] : phrase`Hinter ${markOf(written, row.code)}`;
  return phrase`${place} steht${AFTER_MARK.get(row)?.(values) ?? phrase` die Angabe „${row.label}“: ${values}`}`;
}

function ofCodes(written: WrittenField, codes: readonly Subfield[]): Phrase[] {
  const [known = [], unknown = []] = [true, false].map((wanted) =>
    codes.filter((code) => Boolean(labelOfCode(written.field, code)) === wanted).map(({ value }) => typed(value)),
  );
  const [first] = codes;
  const isMarked = first && (first.code === SUB.relation.code || !isPica(written.notation));
  const place = isMarked ? phrase`; er steht hinter ${writtenMarkOf(written, first)}` : [];
  return [
    known.length === 1 ? phrase`${enumerated(known)} ist der Code dafür${place}` : [],
    known.length > 1 ? phrase`${enumerated(known)} sind die Codes dafür` : [],
    unknown.length > 0 ? phrase`Für ${enumerated(unknown)} kennen wir an dieser Stelle keine Bedeutung` : [],
  ];
}

function ofLink(written: WrittenField, links: readonly Subfield[]): Phrase {
  const link = links.find(({ value }) => !isPlaceholder(value)) ?? links[0];
  if (!link) return written.info.kind === 'relation' ? ['Der Name steht als bloßer Text da, ohne Verknüpfung'] : [];
  const isIdn = link.code === LINK.idn;
  const place =
    written.notation.dialect.family === 'pica3'
      ? ['Zwischen den Ausrufezeichen']
      : phrase`Hinter ${writtenMarkOf(written, link)}`;
  const prefix = link.writtenValue.startsWith(GND_PREFIX) ? phrase`; ${typed(GND_PREFIX)} bezeichnet die GND` : [];
  if (isPlaceholder(link.value))
    return phrase`${place} halten drei Punkte den Platz für die Nummer des verknüpften Datensatzes frei${prefix}`;
  return phrase`${place} steht die ${isIdn ? 'Nummer (IDN)' : 'GND-Nummer'} des verknüpften Datensatzes${prefix}`;
}

function ofFiling({ notation }: WrittenField, { value }: Subfield): Phrase {
  const whole = withoutFilingMarks(value);
  const skipped = whole.slice(0, whole.length - filingPart(value).length).trim();
  if (!skipped) return [];
  const sign =
    notation.dialect.filingMark === '@' ? phrase`das zeigt ${typed('@')}` : ['das zeigen die spitzen Klammern'];
  return phrase`${stated(skipped)} zählt beim Sortieren nicht mit; ${sign}`;
}

function ofPeriod(written: WrittenField, told: readonly Subfield[]): Phrase {
  const has = (code: string): boolean => told.some((part) => part.code === code);
  if (!isPica(written.notation)) return has('a') && !has('b') ? ['Nach dem Bindestrich ist das Ende offen'] : [];
  if (has('b')) return phrase`Hinter ${markOf(written, 'b')} steht das Ende`;
  return has('a') ? ['Ein Datum allein ist der Beginn'] : [];
}

function ofIndicator({ field }: WrittenField): Phrase {
  const [first = ''] = field.indicators;
  const start = { 1: 'eine Gebietskörperschaft', 2: 'eine Körperschaft' }[first];
  if (!start || !holdsBodyName(field.tag)) return [];
  return phrase`Der Indikator ${typed(first)} nach der Feldnummer sagt, dass vorn ${start} steht`;
}

function ofMainName(written: WrittenField, [main]: readonly Subfield[]): Phrase {
  if (!main || isPica(written.notation) || written.info.subfields[0]?.kind !== 'name') return [];
  return phrase`Der Name beginnt hinter ${markOf(written, main.code)}`;
}

/** MARC names the list that a code comes from. */
function ofCodeList(written: WrittenField): Phrase {
  const list = written.field.subfields.find(({ code, writtenCode }) => code === EXTRA_CODE && writtenCode === '2');
  if (!list || !(written.info.marcSource || written.info.tag === TAG.type)) return [];
  return phrase`${typed(list.writtenValue)} hinter ${writtenMarkOf(written, list)} nennt die Codeliste`;
}

function ofType(written: WrittenField, codes: readonly Subfield[]): Phrase[] {
  const letter = codes.find(({ code }) => code === 'a');
  if (!letter || !isPica(written.notation)) return ofCodes(written, codes);
  return [phrase`${typed(`T${letter.value}`)} ist der Code der Satzart; dahinter folgt das Level`];
}

/** Sentences on the marks of a field. `told` are the subfields whose values its meaning has already given. */
export function marksOf(written: WrittenField, filled: readonly Subfield[], told: readonly Subfield[]): Phrase[] {
  const { info } = written;
  const alreadyTold = new Set(told);
  const codes: Subfield[] = [];
  const links: Subfield[] = [];
  const others = new Map<SubfieldInfo, Subfield[]>();
  for (const subfield of filled) {
    const row = subfieldIn(info, subfield.code);
    if (!row) continue;
    const isTold = alreadyTold.has(subfield);
    if (row.kind === 'relation' || (row.kind === 'code' && isTold)) codes.push(subfield);
    else if (row.kind === 'link' && !isTold) links.push(subfield);
    else if (!isTold || (row.kind === 'name' && AFTER_MARK.has(row))) {
      if (!others.has(row)) others.set(row, []);
      others.get(row)?.push(subfield);
    }
  }
  return [
    ...(info.tag === TAG.type ? ofType : ofCodes)(written, codes),
    ofCodeList(written),
    info.tag === TAG.time ? ofPeriod(written, told) : ofMainName(written, told),
    ...[...others].map(([row, subfields]) => ofSubfields(written, row, subfields)),
    ...told.map((subfield) => ofFiling(written, subfield)),
    ofLink(written, links),
    ofIndicator(written),
  ].filter((sentence) => sentence.length > 0);
}
