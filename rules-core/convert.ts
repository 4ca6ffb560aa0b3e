import { changedValues } from './conversion/read-back.ts';
import { type Translation, translate, withIdn } from './conversion/translate.ts';
import { fieldInfo, holdsLink } from './format/fields.ts';
import { LINK, SUB } from './format/subfields.ts';
import { codesForIndicator, needsEntityCode } from './notations/dialects/indicators.ts';
import {
  type Dialect,
  type Notation,
  readRecords,
  type WritableNotation,
  type WriteContext,
} from './notations/notation.ts';
import { asWritten, EXTRA_CODE, type Field, type GndRecord, type Subfield, UNDEFINED_CODE } from './record/model.ts';
import { isBibliographic } from './record/type.ts';

export interface Conversion {
  text: string;
  losses: string[];
}

const GUESSED =
  'Ohne Entitätencode ist der erste Indikator geraten: ' +
  'Er lautet 2, bei Organen einer Gebietskörperschaft (kio) wäre es 1.';

/** Within a family every field stays as it is written. The leader's lengths and encoding are the writer's. */
function keep(record: GndRecord, dialect: Dialect, context: WriteContext): Translation {
  const fields = record.written.map((field) => field.unread ?? dialect.adopt?.(field, context) ?? asWritten(field));
  const added = dialect.idnFields ? [] : withIdn(record).filter(({ from }) => from === record.to);
  return {
    fields: [...fields, ...dialect.write(added, context)],
    whole: record.fields.filter(({ unread, writtenTag }) => unread === undefined && writtenTag !== 'LDR'),
  };
}

/** Between families, these subfields have been named already if they are lost. */
function hasOwnReport({ tag }: Field, { code }: Subfield): boolean {
  const info = fieldInfo(tag);
  const isLink = info !== undefined && holdsLink(info) && (code === LINK.gnd || code === LINK.idn);
  return isLink || code === SUB.counter.code || code === EXTRA_CODE || code === UNDEFINED_CODE;
}

/** One record in another notation. A line that could not be read is kept as it is. */
export function convertRecord(
  record: GndRecord,
  source: Notation,
  target: WritableNotation,
  lose: WriteContext['lose'],
): string {
  const isSameFamily = source.dialect.family === target.dialect.family;
  if (record.damaged) {
    lose(`Nicht umgewandelt: ${record.problems[0]?.message}`);
    return '';
  }
  if (isBibliographic(record) && !isSameFamily) {
    lose(`Titel- und Bestandsdaten entfallen: Nur Normdaten lassen sich in ${target.label} umwandeln.`);
    return '';
  }
  const context: WriteContext = { entityCodes: codesForIndicator(record), lose };
  if (record.written.some(({ unread }) => unread !== undefined))
    lose('Zeilen, die nicht lesbar sind, wurden nicht umgewandelt.');
  else for (const { message } of record.problems) lose(message);
  if (record.idn && source.dialect.family === 'pica3')
    lose('Von den Kopfzeilen des Downloads (SET, Eingabe) bleibt nur die Nummer des Datensatzes.');
  if (target.dialect.indicatorsOf && context.entityCodes.length === 0 && record.fields.some(needsEntityCode))
    lose(GUESSED);

  const { fields, whole } = isSameFamily
    ? keep(record, target.dialect, context)
    : translate(record, source, target, context);
  const text = target.writeRecord(fields, context);
  const isExpected = (field: Field, subfield: Subfield): boolean => isSameFamily || !hasOwnReport(field, subfield);
  if (text) for (const message of changedValues(whole, text, target, isExpected)) lose(message);
  return text;
}

export function convertText(text: string, source: Notation, target: WritableNotation): Conversion {
  const losses = new Set<string>();
  const records: string[] = [];
  for (const record of readRecords(text, source)) {
    records.push(convertRecord(record, source, target, (message) => losses.add(message)));
  }
  const { head, between, tail } = target.frame;
  return { text: head + records.filter(Boolean).join(between) + tail, losses: [...losses] };
}
