export type FieldKind =
  /** Holds a name, with the subfields of `subfields.ts`. */
  | 'name'
  /** Links to another record and carries its name. */
  | 'relation'
  /** Holds one or more codes, which PICA3 joins by semicolons. */
  | 'list'
  | 'other';

export interface FieldInfo {
  /** The number in PICA3, which is also the neutral tag. */
  tag: string;
  label: string;
  kind: FieldKind;
  picaPlus: string;
  marc: string;
  /** Where MARC does not simply use a field of its own: what stands after the tag. */
  marcDetail?: string;
  /** Absent where no source confirms a field. */
  aleph?: string;
  /** The code of the main name in Aleph, where it is not `a`. */
  alephMain?: string;
}

/** The fields whose numbers differ most between the notations. */
export const TAG = {
  type: '005',
  uri: '006',
  entity: '008',
  subset: '011',
  usage: '012',
  number: '035',
  formerNumber: '039',
  rules: '040',
  country: '043',
  category: '065',
} as const;

function common(tag: string, label: string, kind: FieldKind, picaPlus: string, alephMain?: string): FieldInfo {
  return { tag, label, kind, picaPlus, marc: tag, aleph: tag, ...(alephMain && { alephMain }) };
}

// biome-ignore format: a table reads best with one row a line
export const FIELDS: readonly FieldInfo[] = [
  { tag: TAG.type, label: 'Satzart und Katalogisierungslevel', kind: 'other', picaPlus: '002@', marc: '075', marcDetail: '$b $2 gndgen; Level in 042 $a', aleph: '097' },
  { tag: TAG.uri, label: 'URI', kind: 'other', picaPlus: '003U', marc: '024' },
  { tag: TAG.entity, label: 'Entitätencode', kind: 'list', picaPlus: '004B', marc: '075', marcDetail: '$b $2 gndspec', aleph: '093' },
  { tag: TAG.subset, label: 'Teilbestand', kind: 'list', picaPlus: '008A', marc: '079', marcDetail: '$q', aleph: '098' },
  { tag: TAG.usage, label: 'Nutzungskennzeichen', kind: 'list', picaPlus: '008B', marc: '079', marcDetail: '$u', aleph: '096' },
  { ...common(TAG.number, 'GND-Nummer', 'other', '007K'), marcDetail: '$a' },
  { tag: TAG.formerNumber, label: 'Frühere Nummer', kind: 'other', picaPlus: '007N', marc: '035', marcDetail: '$z' },
  { tag: TAG.rules, label: 'Regelwerk', kind: 'other', picaPlus: '010E', marc: '040', marcDetail: '$e', aleph: '667' },
  { ...common(TAG.country, 'Ländercode', 'list', '042B'), marcDetail: '$c' },
  { ...common(TAG.category, 'GND-Systematik', 'list', '042A'), marcDetail: '$a $2 sswd' },
  common('110', 'Bevorzugter Name', 'name', '029A', 'k'),
  common('410', 'Abweichender Name', 'name', '029@', 'k'),
  common('500', 'Beziehung zu einer Person', 'relation', '028R', 'p'),
  common('510', 'Beziehung zu einer Körperschaft', 'relation', '029R', 'k'),
  common('511', 'Beziehung zu einer Konferenz', 'relation', '030R'),
  common('530', 'Beziehung zu einem Werk', 'relation', '022R'),
  common('548', 'Zeitangabe', 'other', '060R'),
  common('550', 'Beziehung zu einem Sachbegriff', 'relation', '041R', 's'),
  common('551', 'Beziehung zu einem Geografikum', 'relation', '065R', 'g'),
  common('667', 'Redaktionelle Bemerkung', 'other', '050C'),
  common('670', 'Quelle', 'other', '050E'),
  common('677', 'Definition', 'other', '050H'),
  common('678', 'Historische Angaben', 'other', '050G'),
  common('680', 'Benutzungshinweis', 'other', '050D'),
  common('710', 'Name in einem anderen Datenbestand', 'name', '029P', 'k'),
];

const BY_TAG: ReadonlyMap<string, FieldInfo> = new Map(FIELDS.map((field) => [field.tag, field]));

export function fieldInfo(tag: string): FieldInfo | undefined {
  return BY_TAG.get(tag);
}

export function holdsName(tag: string): boolean {
  const kind = BY_TAG.get(tag)?.kind;
  return kind === 'name' || kind === 'relation';
}

/** The fields that hold the name of a corporate body. Only of these are all subfields known. */
export function holdsBodyName(tag: string): boolean {
  return tag === '410' || tag === '510' || tag === '110';
}

/** The other record types of the GND, by their letter. */
export const OTHER_RECORD_TYPES: Readonly<Record<string, string>> = {
  f: 'Konferenz',
  g: 'Geografikum',
  n: 'Personenname',
  p: 'Person',
  s: 'Sachbegriff',
  u: 'Werk',
};
