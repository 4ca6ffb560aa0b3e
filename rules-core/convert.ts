import { firstIndicator } from './notations/dialects/indicators.ts';
import { type Notation, readRecords, type WritableNotation, type WriteContext } from './notations/notation.ts';
import {
  EXTRA_CODE,
  type Field,
  type FieldData,
  FOREIGN,
  type GndRecord,
  type Subfield,
  type SubfieldData,
  UNDEFINED_CODE,
} from './record/model.ts';
import { entityCodesOf, isBibliographic } from './record/type.ts';
import { holdsBodyName, holdsName, TAG } from './vocabulary/fields.ts';

export interface Conversion {
  text: string;
  /** In German, each kind of loss once. */
  losses: string[];
}

function asWritten({ writtenTag, indicators, subfields }: Field): FieldData {
  return {
    tag: writtenTag,
    indicators,
    subfields: subfields.map(({ writtenCode, writtenValue }) => ({ code: writtenCode, value: writtenValue })),
  };
}

/** A field that the vocabulary does not know keeps its number, where the target leaves that number free. */
function carry(field: Field, source: Notation, target: WritableNotation, context: WriteContext): FieldData[] {
  const { writtenTag } = field;
  if (!source.dialect.carries(writtenTag) || !target.dialect.carries(writtenTag)) {
    context.lose(`Feld ${writtenTag} entfällt: Seine Entsprechung in ${target.label} ist hier nicht bekannt.`);
    return [];
  }
  context.lose(`Feld ${writtenTag} ist unverändert übernommen: Seine Form in ${target.label} ist hier nicht bekannt.`);
  return [{ tag: writtenTag, subfields: field.subfields.map(({ code, value }) => ({ code, value })) }];
}

function portableSubfields(field: Field, context: WriteContext): SubfieldData[] {
  return field.subfields.flatMap(({ code, value, writtenCode, writtenValue }: Subfield) => {
    if (code === UNDEFINED_CODE && /^[a-zA-Z1-8]$/.test(writtenCode)) {
      context.lose(
        `Das in Feld ${field.writtenTag} nicht vorgesehene Unterfeld $${writtenCode} ist unverändert übernommen.`,
      );
      return { code: writtenCode, value: writtenValue };
    }
    if (code !== EXTRA_CODE && code !== UNDEFINED_CODE) return { code, value };
    // In the fields below 100, $2 only says which kind of code the field holds.
    if (writtenCode !== '2' || holdsName(field.tag))
      context.lose(
        `In Feld ${field.writtenTag} entfällt ${writtenCode === '!' ? 'die Verknüpfung' : `$${writtenCode}`}.`,
      );
    return [];
  });
}

/** The known fields in neutral form. Type and level, which MARC and Aleph keep apart, become one field. */
function portableFields(fields: readonly Field[], context: WriteContext): FieldData[] {
  const portable: FieldData[] = [];
  let type: SubfieldData[] | undefined;
  for (const field of fields) {
    const { tag, indicators } = field;
    const subfields = portableSubfields(field, context);
    if (indicators && holdsBodyName(tag) && indicators[0] !== firstIndicator(field, context.entityCodes)) {
      context.lose(
        `In Feld ${tag} entfällt der Indikator „${indicators[0]}“; er ergibt sich nicht aus dem Entitätencode.`,
      );
    }
    if (tag === TAG.type && type) for (const subfield of subfields) type.push(subfield);
    else if (subfields.length > 0 || field.subfields.length === 0) {
      portable.push({ tag, subfields });
      if (tag === TAG.type) type = subfields;
    }
  }
  return portable;
}

function byTag(a: FieldData, b: FieldData): number {
  return Number(a.tag > b.tag) - Number(a.tag < b.tag);
}

function translate(
  record: GndRecord,
  source: Notation,
  target: WritableNotation,
  context: WriteContext,
): (FieldData | string)[] {
  const write = (fields: readonly Field[]): FieldData[] => [
    ...target.dialect.write(
      portableFields(
        fields.filter(({ tag }) => tag !== FOREIGN),
        context,
      ),
      context,
    ),
    ...fields.filter(({ tag }) => tag === FOREIGN).flatMap((field) => carry(field, source, target, context)),
  ];
  const neutralTag = ({ tag, writtenTag }: Field): string => tag || writtenTag;
  const isHead = (field: Field): boolean => field.unread === undefined && neutralTag(field) < '100';
  // One written line can give several fields; an unreadable one is kept once.
  const rest = record.fields.filter((field, index) => !isHead(field) && field.from !== record.fields[index - 1]?.from);
  // PICA+ orders its fields by its own tags; everywhere else the order is the cataloguer's and stays.
  if (source.dialect.family === 'pica-plus') rest.sort((a, b) => neutralTag(a).localeCompare(neutralTag(b)));
  return [
    ...write(record.fields.filter(isHead)).sort(byTag),
    ...rest.flatMap<FieldData | string>((field) => field.unread ?? write([field])),
  ];
}

/** One record in another notation. A line that could not be read is kept as it is. */
export function convertRecord(
  record: GndRecord,
  source: Notation,
  target: WritableNotation,
  lose: (message: string) => void,
): string {
  if (record.damaged) {
    lose(`Nicht umgewandelt: ${record.problems[0]?.message}`);
    return '';
  }
  if (isBibliographic(record) && source.dialect.family !== target.dialect.family) {
    lose(`Titel- und Bestandsdaten entfallen: Nur Normdaten lassen sich in ${target.label} umwandeln.`);
    return '';
  }
  const context: WriteContext = { entityCodes: entityCodesOf(record), lose };
  if (record.written.some(({ unread }) => unread !== undefined))
    lose('Zeilen, die nicht lesbar sind, wurden nicht umgewandelt.');
  else for (const { message } of record.problems) lose(message);
  const fields =
    source.dialect.family === target.dialect.family
      ? record.written.map((field) => field.unread ?? target.dialect.adopt?.(field, context) ?? asWritten(field))
      : translate(record, source, target, context);
  return target.writeRecord(fields, context);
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
