// The rows of /formate/, as far as they follow from the format's table.
import { codeAnchor, fieldAnchor, subfieldAnchor } from '../../components/site/addresses.ts';
import {
  type CodeInfo,
  ENTITY_CODES,
  FIELDS,
  type FieldData,
  type FieldInfo,
  filingPart,
  holdsBodyName,
  holdsName,
  LINK,
  type LineNotationId,
  lineNotation,
  NAME_SUBFIELDS,
  RELATION_CODES,
  type RelationCodeInfo,
  SUB,
  type SubfieldInfo,
  spellingOf,
  subfieldIn,
  TAG,
} from '../../rules-core/entries/records.ts';

/** How one notation writes something: as typed, in words, or both. */
export interface WrittenForm {
  notation: string;
  written?: string | undefined;
  note?: string | undefined;
}

export interface Row {
  anchor: string;
  noun: 'Feld' | 'Unterfeld' | 'Code' | 'Entitätencode' | 'Zeichen';
  /** What a cataloguer calls it: `410`, `$g` or `nauv`. */
  key: string;
  label: string;
  /** A few words on its standing. */
  note?: string | undefined;
  forms: readonly WrittenForm[];
  /** The PICA3 numbers of the fields that may hold it. */
  fields: readonly string[];
  /** The notation of its page on the DNB's platform. */
  official: string;
  field?: FieldInfo;
  /** Whether a field of an example shows it. */
  occursIn(field: FieldData): boolean;
}

const officialField = (tag: string): string => `GND-PICA3-${tag}`;

function nameWith(code: string): Row['occursIn'] {
  return ({ tag, subfields }) => holdsName(tag) && subfields.some((subfield) => subfield.code === code);
}

function fieldNote({ writtenBy, once }: FieldInfo): string {
  if (writtenBy) return 'vom System geschrieben';
  return once ? 'nicht wiederholbar' : 'wiederholbar';
}

function fieldRow(field: FieldInfo): Row {
  const { tag, label, picaPlus, aleph, alephMain, marc, marcDetail } = field;
  return {
    anchor: fieldAnchor(tag),
    noun: 'Feld',
    key: tag,
    label,
    note: fieldNote(field),
    forms: [
      { notation: 'PICA3', written: tag },
      { notation: 'PICA+', written: picaPlus },
      { notation: 'Aleph', written: aleph, note: aleph ? alephMain && `$${alephMain}` : 'ungesichert' },
      { notation: 'Alma, MARC 21', written: marc, note: marc ? marcDetail : 'ungesichert' },
    ],
    fields: [],
    official: officialField(tag),
    field,
    occursIn: (other) => other.tag === tag,
  };
}

function markIn(id: LineNotationId, code: string): WrittenForm {
  const notation = lineNotation(id);
  const pica = id === 'pica3';
  const form = { notation: notation.label };
  const isLost = [LINK.gnd, LINK.idn].some((link) => link === code && !notation.dialect.links.includes(link));
  if (isLost || (!pica && code === SUB.counter.code)) return { ...form, note: 'entfällt' };
  if (pica && code === SUB.main.code) return { ...form, note: 'ohne Zeichen' };
  if (pica && code === LINK.idn) return { ...form, written: '!IDN!' };
  return { ...form, written: spellingOf(notation).mark(firstFieldWith(code), code) };
}

function firstFieldWith(code: string): string {
  return FIELDS.find((field) => holdsBodyName(field.tag) && subfieldIn(field, code))?.tag ?? TAG.variant;
}

/** Of Aleph IDS, the sources show only these subfields. */
const CONFIRMED_IN_IDS: readonly SubfieldInfo[] = [SUB.main, SUB.unit, SUB.qualifier, SUB.gnd];

function subfieldRow(subfield: SubfieldInfo): Row {
  const { code, label, repeats } = subfield;
  const ids = markIn('aleph-ids', code);
  return {
    anchor: subfieldAnchor(code),
    noun: 'Unterfeld',
    key: `$${code}`,
    label,
    note: repeats ? 'wiederholbar' : undefined,
    forms: [
      markIn('pica3', code),
      { notation: 'PICA+', written: `$${code}` },
      markIn('aleph', code),
      CONFIRMED_IN_IDS.includes(subfield) ? ids : { notation: ids.notation, note: 'ungesichert' },
      markIn('alma', code),
    ],
    fields: [],
    official: officialField(firstFieldWith(code)),
    occursIn: nameWith(code),
  };
}

const STANDING_NOTES = { retired: 'wird nicht mehr vergeben', migration: 'nur aus der Migration' } as const;

function codeRow({ code, label }: CodeInfo, fields: readonly string[], holder: string): Omit<Row, 'noun' | 'official'> {
  return {
    anchor: codeAnchor(code),
    key: code,
    label,
    forms: [],
    fields,
    occursIn: ({ tag, subfields }) =>
      fields.includes(tag) && subfields.some((other) => other.code === holder && other.value === code),
  };
}

function relationCodeRow(info: RelationCodeInfo): Row {
  return {
    ...codeRow(info, info.fields, SUB.relation.code),
    noun: 'Code',
    note: info.standing && STANDING_NOTES[info.standing],
    official: `GND-RC-${info.code.toUpperCase()}`,
  };
}

function entityCodeRow(info: CodeInfo): Row {
  return {
    ...codeRow(info, [TAG.entity], SUB.main.code),
    noun: 'Entitätencode',
    official: `GND-EC-${info.code.toUpperCase()}`,
  };
}

function markRow(anchor: string, key: string, label: string, tag: string, occursIn: Row['occursIn']): Row {
  return { anchor, noun: 'Zeichen', key, label, forms: [], fields: [], official: officialField(tag), occursIn };
}

const skipsWords = ({ subfields }: FieldData): boolean => subfields.some(({ value }) => filingPart(value) !== value);

export const FIELD_ROWS: readonly Row[] = FIELDS.map(fieldRow);
export const SUBFIELD_ROWS: readonly Row[] = NAME_SUBFIELDS.map(subfieldRow);
export const RELATION_CODE_ROWS: readonly Row[] = RELATION_CODES.map(relationCodeRow);
export const ENTITY_CODE_ROWS: readonly Row[] = ENTITY_CODES.map(entityCodeRow);
export const MARK_ROWS: readonly Row[] = [
  markRow('dollarzeichen', '$', 'Unterfeldzeichen', TAG.preferredName, nameWith(SUB.unit.code)),
  markRow('nichtsortierzeichen', '@', 'Nichtsortierzeichen in PICA', TAG.preferredName, skipsWords),
  markRow('winkelklammern', '<<…>>', 'Nichtsortierzeichen in Aleph und Alma', TAG.preferredName, skipsWords),
  markRow('verknuepfungen', '!…!', 'Verknüpfung und Platzhalter', TAG.relatedBody, nameWith(LINK.idn)),
  markRow('prozentzeichen', '%%', 'Ende der Angaben zu Schrift und Sprache', TAG.variant, nameWith(SUB.script.code)),
];

/** A row's forms in one line, equal ones together: „PICA3, PICA+: $g · Aleph: $h“. */
export function describeForms({ forms }: Row): string {
  const byWritten = Map.groupBy(
    forms.filter(({ written }) => written),
    ({ written }) => written,
  );
  return [...byWritten]
    .map(([written, group]) => `${group.map(({ notation }) => notation).join(', ')}: ${written}`)
    .join(' · ');
}

export function describeFields({ fields, note }: Row): string {
  return `${fields.length > 1 ? 'Felder' : 'Feld'} ${fields.join(', ')}${note ? ` · ${note}` : ''}`;
}
