// The GND's format: one row a field. Reading, writing, the format rules, completion and /formate/ all follow from it.
import { type CodeList, LISTS } from './lists.ts';
import type { FieldRow } from './row.ts';
import { SHAPES } from './shapes.ts';
import {
  BODY,
  CONFERENCE,
  LINK,
  LINKS,
  OF_OTHER_FILE,
  OF_RELATION,
  OF_TIME,
  OF_VARIANT,
  PERSON,
  PLACE,
  PROVENANCE,
  REFERENCE,
  SUB,
  SUBJECT,
  type SubfieldInfo,
  sub,
  vary,
  WORK,
  WORK_DETAILS,
} from './subfields.ts';

const [once, repeats, rare, marked] = [true, true, true, true];
const { remark, address, institution, context } = SUB;

const codes = (label: string, list: CodeList, marc = 'a'): SubfieldInfo => sub('a', label, { list, repeats, marc });
const texts = (letters: string, label: string): SubfieldInfo[] =>
  [...letters].map((code) => sub(code, label, { repeats, rare }));

const DEWEY = [
  sub('c', 'Notation', { shape: SHAPES.dewey, marc: 'a', aleph: 'a' }),
  sub('d', 'Determiniertheit', { list: LISTS.determinacy, marc: '9d:' }),
  sub('t', 'Vergeben am', { shape: SHAPES.day, marc: '9t:' }),
  sub('g', 'Überprüft am', { shape: SHAPES.day, marc: '9g:' }),
  remark,
];
const OLD_NUMBER = [sub('0', 'Nummer', { marc: '' })];
/** Beside a name, $l is a person's title, and Aleph's $u is the address rather than the part of a work. */
const TITLE = [
  sub('t', 'Titel eines Werks', { rare }),
  ...WORK_DETAILS.filter(({ code }) => code !== 'l').map((row) => (row.aleph === 'u' ? vary(row, { aleph: '' }) : row)),
];
const NOTE = [vary(institution, { rare }), context];

// What the fields for one kind of name have in common.
const person = { forms: ['person'], indicators: ['103', ' '] } as const;
const body = { indicators: ['210', ' '] } as const;
const conference = { indicators: ['2', ' '], marcOnly: 'j' } as const;
const work = { forms: ['work'], indicators: [' ', '0123456789'] } as const;
const dewey = { forms: ['dewey'], indicators: ['0', '4'], marcSource: '22/ger' } as const;
const heading = { kind: 'name', once } as const;
const elsewhere = (first: string) => ({ kind: 'name', forms: ['reference'], indicators: [first, '47 '] }) as const;

// biome-ignore format: a row reads best with its tags on one line and its subfields on the next
export const TABLE = {
  created: {
    tag: '001', label: 'Ersterfassung', picaPlus: '001A', marc: '008', aleph: '092', writtenBy: 'system',
    subfields: [],
  },
  changed: {
    tag: '002', label: 'Letzte Änderung', picaPlus: '001B', marc: '005', aleph: '005', writtenBy: 'system',
    subfields: [],
  },
  status: {
    tag: '003', label: 'Letzte Statusvergabe', picaPlus: '001D', marc: '', aleph: '', writtenBy: 'system',
    subfields: [],
  },
  type: {
    tag: '005', label: 'Satzart und Katalogisierungslevel', picaPlus: '002@', marc: '075',
    marcDetail: '$b $2 gndgen; Level in 042 $a', aleph: '097', once,
    subfields: [
      sub('a', 'Satztyp', { list: LISTS.type, marc: 'b' }),
      sub('l', 'Katalogisierungslevel', { list: LISTS.level, marc: '' }),
      sub('r', 'Nutzungseinschränkung', { list: LISTS.restriction, rare, marc: '' }),
    ],
  },
  uri: {
    tag: '006', label: 'URI', picaPlus: '003U', marc: '024', aleph: '', indicators: ['7', ' '], marcSource: 'uri',
    subfields: [
      sub('a', 'URI', { kind: 'address' }), sub('z', 'Früherer URI', { kind: 'address', repeats }),
      vary(remark, { rare }),
    ],
  },
  entity: {
    tag: '008', label: 'Entitätencode', kind: 'list', picaPlus: '004B', marc: '075', marcSource: 'gndspec',
    marcDetail: '$b $2 gndspec', aleph: '093', once, required: { what: 'der Entitätencode' },
    subfields: [codes('Entitätencode', LISTS.entity, 'b')],
  },
  change: {
    tag: '010', label: 'Änderungscode', kind: 'list', picaPlus: '008@', marc: '682',
    marcDetail: '$i; Leader, Position 05', aleph: '682', once,
    subfields: [codes('Änderungscode', LISTS.change, '')],
  },
  subset: {
    tag: '011', label: 'Teilbestand', kind: 'list', picaPlus: '008A', marc: '079', marcDetail: '$q', aleph: '098', once,
    required: { what: 'der Teilbestand', evenInReference: true },
    subfields: [codes('Teilbestand', LISTS.subset, 'q')],
  },
  usage: {
    tag: '012', label: 'Nutzungskennzeichen', kind: 'list', picaPlus: '008B', marc: '079', marcDetail: '$u',
    aleph: '096', once,
    subfields: [codes('Nutzungskennzeichen', LISTS.usage, 'u')],
  },
  swdNumber: {
    tag: '023', label: 'SWD-Nummer im Satz der GKD', picaPlus: '007W', marc: '035', marcDetail: '$z', aleph: '',
    writtenBy: 'system',
    subfields: OLD_NUMBER,
  },
  standardNumber: {
    tag: '024', label: 'Sonstige Standardnummer', picaPlus: '006Y', aleph: '', lead: { code: 'S', end: ': ' },
    indicators: ['87', ' '], marcOnly: '01z',
    subfields: [
      sub('0', 'Nummer', { shape: SHAPES.bareNumber, marc: 'a' }), sub('S', 'Art der Nummer', { marc: '2' }), remark,
      ...PROVENANCE,
    ],
  },
  gkdNumber: {
    tag: '028', label: 'GKD-Nummer im Satz der SWD', picaPlus: '007R', marc: '035', marcDetail: '$z', aleph: '',
    writtenBy: 'system',
    subfields: OLD_NUMBER,
  },
  coordinates: {
    tag: '034', label: 'Koordinaten', picaPlus: '037H', forms: ['reference'], indicators: [' ', ' 01'],
    subfields: [
      sub('A', 'Art der Koordinaten', { shape: SHAPES.coordinates, marc: '9A:' }),
      sub('d', 'Westen', { shape: SHAPES.longitude }), sub('e', 'Osten', { shape: SHAPES.longitude }),
      sub('f', 'Norden', { shape: SHAPES.latitude }), sub('g', 'Süden', { shape: SHAPES.latitude }),
      ...texts('jkmnprz', 'Angabe zu einem Himmelskörper'), ...texts('st', 'G-Ring'),
      ...texts('xy', 'Datum'), ...texts('3', 'Nähere Angabe'), ...REFERENCE, remark, ...PROVENANCE,
    ],
  },
  number: {
    tag: '035', label: 'GND-Nummer', picaPlus: '007K', marcDetail: '$a', also: { aleph: '001' }, once,
    subfields: [sub(LINK.gnd, 'GND-Nummer', { kind: 'link', marc: 'a', aleph: 'a' }), vary(remark, { rare })],
  },
  formerNumber: {
    tag: '039', label: 'Frühere Nummer', picaPlus: '007N', marc: '035', marcDetail: '$z', aleph: '',
    writtenBy: 'system', lead: { code: 'a', end: '/' },
    subfields: [...OLD_NUMBER, sub('a', 'Normdatei', { marc: '' }), remark],
  },
  rules: {
    tag: '040', label: 'Regelwerk', picaPlus: '010E', marcDetail: '$e', marcOnly: 'cd', aleph: '667', once, marked,
    subfields: [
      sub('e', 'Regelwerk', { list: LISTS.rules, repeats }),
      sub('f', 'Regelwerk für Schlagwörter', { list: LISTS.rules }),
      sub('b', 'Sprache der Katalogisierung', { list: LISTS.language }),
    ],
  },
  country: {
    tag: '043', label: 'Ländercode', kind: 'list', picaPlus: '042B', marcDetail: '$c',
    required: { what: 'der Ländercode', evenInReference: true },
    subfields: [codes('Ländercode', LISTS.country, 'c'), ...PROVENANCE],
  },
  category: {
    tag: '065', label: 'GND-Systematik', kind: 'list', picaPlus: '042A', marcSource: 'sswd', marcEach: true,
    marcDetail: '$a $2 sswd', once, required: { what: 'die GND-Systematik', subset: 's', evenInReference: true },
    subfields: [codes('GND-Systematik', LISTS.category), sub('2', 'Code der Quelle', { rare, marc: '' })],
  },
  dewey: {
    tag: '083', label: 'DDC-Notation', picaPlus: '037G', ...dewey,
    subfields: DEWEY,
  },
  formerDewey: {
    tag: '089', label: 'Veraltete DDC-Notation', picaPlus: '037I', ...dewey,
    subfields: DEWEY,
  },

  preferredName: {
    tag: '110', label: 'Bevorzugter Name', picaPlus: '029A', types: 'b', ...heading, ...body,
    subfields: [...BODY, remark],
  },
  matching: {
    tag: '169', label: 'Maschineller Abgleich', picaPlus: '038L', marc: '885', aleph: '885', writtenBy: 'system',
    subfields: [],
  },
  seeInstead: {
    tag: '260', label: 'Stattdessen zu verwenden (Hinweissatz)', kind: 'relation', picaPlus: '041O', marcOnly: 'i',
    subfields: [sub('a', 'Schlagwort', { repeats }), ...LINKS, remark],
  },
  activity: {
    tag: '372', label: 'Tätigkeitsbereich', kind: 'relation', picaPlus: '032Q', aleph: '', marcSource: 'gnd',
    marcOnly: 'stuv', forms: ['activity'],
    subfields: [sub('a', 'Sachbegriff'), ...LINKS, sub('w', 'Quelle', { repeats, marc: '' }), SUB.validity, remark],
  },
  language: {
    tag: '377', label: 'Sprachencode', kind: 'list', picaPlus: '042C', once, indicators: [' ', '7 '],
    marcSource: 'iso639-2b',
    subfields: [codes('Sprachencode', LISTS.language)],
  },
  variant: {
    tag: '410', label: 'Abweichender Name', kind: 'name', picaPlus: '029@', types: 'bg', ...body,
    subfields: [...BODY, ...OF_VARIANT],
  },

  relatedPerson: {
    tag: '500', label: 'Beziehung zu einer Person', kind: 'relation', picaPlus: '028R', ...person,
    subfields: [...PERSON, ...OF_RELATION],
  },
  relatedBody: {
    tag: '510', label: 'Beziehung zu einer Körperschaft', kind: 'relation', picaPlus: '029R', ...body,
    subfields: [...BODY, ...OF_RELATION],
  },
  relatedConference: {
    tag: '511', label: 'Beziehung zu einer Konferenz', kind: 'relation', picaPlus: '030R', ...conference,
    subfields: [...CONFERENCE, ...OF_RELATION],
  },
  relatedWork: {
    tag: '530', label: 'Beziehung zu einem Werk', kind: 'relation', picaPlus: '022R', ...work,
    subfields: [...WORK, ...OF_RELATION],
  },
  time: {
    tag: '548', label: 'Zeitangabe', picaPlus: '060R', forms: ['period'],
    subfields: [
      sub('a', 'Beginn', { kind: 'date' }), sub('b', 'Ende', { kind: 'date', marc: '', aleph: '' }),
      sub('c', 'Zeitpunkt', { kind: 'date', marc: '', aleph: '' }),
      sub('d', 'Ungefähre Zeitangabe', { marc: '', aleph: '' }), ...OF_TIME,
    ],
  },
  relatedSubject: {
    tag: '550', label: 'Beziehung zu einem Sachbegriff', kind: 'relation', picaPlus: '041R',
    subfields: [...SUBJECT, ...OF_RELATION],
  },
  relatedPlace: {
    tag: '551', label: 'Beziehung zu einem Geografikum', kind: 'relation', picaPlus: '065R',
    subfields: [...PLACE, ...OF_RELATION],
  },

  editorialNote: {
    tag: '667', label: 'Redaktionelle Bemerkung', picaPlus: '050C',
    subfields: [sub('a', 'Redaktionelle Bemerkung'), ...NOTE],
  },
  source: {
    tag: '670', label: 'Quelle', picaPlus: '050E', required: { what: 'die Quelle', subset: 's' },
    subfields: [sub('a', 'Quelle'), sub('b', 'Erläuterung'), address, ...PROVENANCE],
  },
  title: {
    tag: '672', label: 'Titel mit Bezug zur Körperschaft', picaPlus: '046G',
    also: { pica3: '692', marc: '692', aleph: '692' }, indicators: [' ', ' 0123456789'],
    subfields: [
      sub('a', 'Titel', { marc: 'ta', aleph: 'ta' }), sub('b', 'Zusatz zum Titel'), sub('f', 'Datum'),
      sub('w', 'Nummer des Titelsatzes', { repeats }), sub('0', 'Nummer des Normsatzes', { repeats }), ...PROVENANCE,
    ],
  },
  sourceInVain: {
    tag: '675', label: 'Ohne Ergebnis eingesehene Quellen', kind: 'list', picaPlus: '050F',
    subfields: [sub('a', 'Quelle', { repeats }), ...PROVENANCE],
  },
  definition: {
    tag: '677', label: 'Definition', picaPlus: '050H', also: { pica3: '679', marc: '679', aleph: '679' },
    subfields: [sub('a', 'Definition'), address, remark, ...NOTE],
  },
  history: {
    tag: '678', label: 'Historische Angaben', picaPlus: '050G', indicators: [' 01', ' '],
    subfields: [sub('a', 'Kurztext', { repeats, rare }), sub('b', 'Historische Angaben'), address, ...PROVENANCE],
  },
  usageNote: {
    tag: '680', label: 'Benutzungshinweis', picaPlus: '050D', marcOnly: 'i',
    subfields: [sub('a', 'Benutzungshinweis'), ...NOTE],
  },
  redirect: {
    tag: '682', label: 'Ziel der Umlenkung', kind: 'relation', picaPlus: '039I', marcOnly: 'i', once,
    subfields: [sub('a', 'Name', { repeats }), ...LINKS, remark],
  },
  splitTarget: {
    tag: '689', label: 'Ziel der Aufspaltung', picaPlus: '039G', marc: '682', aleph: '682', writtenBy: 'system',
    subfields: [],
  },

  personElsewhere: {
    tag: '700', label: 'Person in einem anderen Datenbestand', picaPlus: '028P', ...elsewhere('103'),
    forms: ['person', 'reference'],
    subfields: [...PERSON, ...TITLE, ...OF_OTHER_FILE],
  },
  nameElsewhere: {
    tag: '710', label: 'Name in einem anderen Datenbestand', picaPlus: '029P', ...elsewhere('210'),
    subfields: [...BODY, ...TITLE, ...OF_OTHER_FILE],
  },
  conferenceElsewhere: {
    tag: '711', label: 'Konferenz in einem anderen Datenbestand', picaPlus: '030P', ...elsewhere('2'),
    subfields: [...CONFERENCE, ...TITLE, ...OF_OTHER_FILE],
  },
  workElsewhere: {
    tag: '730', label: 'Werk in einem anderen Datenbestand', picaPlus: '022P', aleph: '', ...elsewhere(' '),
    subfields: [...WORK, ...OF_OTHER_FILE],
  },
  subjectElsewhere: {
    tag: '750', label: 'Sachbegriff in einem anderen Datenbestand', picaPlus: '041P', ...elsewhere(' '),
    subfields: [...SUBJECT, ...OF_OTHER_FILE],
  },
  placeElsewhere: {
    tag: '751', label: 'Geografikum in einem anderen Datenbestand', picaPlus: '065P', ...elsewhere(' '),
    subfields: [...PLACE, ...OF_OTHER_FILE],
  },
  idn: {
    tag: '797', label: 'IDN', picaPlus: '003@', marc: '035', marcDetail: '$a (DE-101); auch 001', aleph: '',
    writtenBy: 'system',
    subfields: [sub('0', 'IDN', { marc: '' })],
  },
  mailbox: {
    tag: '901', label: 'Mailbox', picaPlus: '047A/01', marc: '912', marked, endsInText: true,
    subfields: [sub('z', 'Datum', { shape: SHAPES.day }), sub('b', 'Absender und Empfänger'), sub('a', 'Nachricht')],
  },
  agency: {
    tag: '903', label: 'Katalogisierende Institution', picaPlus: '047A/03', marc: '040', marcDetail: '$a $9 r:',
    writtenBy: 'system', marked,
    subfields: [sub('e', 'ISIL des Urhebers', { marc: 'a' }), sub('r', 'ISIL der Redaktion', { marc: '9r:' })],
  },
  oldHeading: {
    tag: '913', label: 'Alte Ansetzungsform', picaPlus: '047C', aleph: '', writtenBy: 'system', forms: ['old-heading'],
    marked,
    subfields: [sub('S', 'Normdatei'), sub('i', 'Indikator'), sub('a', 'Ansetzungsform'), sub('0', 'Nummer')],
  },

  // The fields of other record types.
  personName: {
    tag: '100', label: 'Bevorzugter Name einer Person', picaPlus: '028A', types: 'pn', ...heading, ...person,
    subfields: [...PERSON, remark],
  },
  conferenceName: {
    tag: '111', label: 'Bevorzugter Name einer Konferenz', picaPlus: '030A', types: 'f', ...heading, ...conference,
    subfields: [...CONFERENCE, remark],
  },
  workTitle: {
    tag: '130', label: 'Bevorzugter Titel eines Werks', picaPlus: '022A', types: 'u', ...heading, ...work,
    subfields: [...WORK, remark],
  },
  subjectName: {
    tag: '150', label: 'Bevorzugte Benennung eines Sachbegriffs', picaPlus: '041A', types: 's', ...heading,
    subfields: [...SUBJECT, remark],
  },
  placeName: {
    tag: '151', label: 'Bevorzugter Name eines Geografikums', picaPlus: '065A', types: 'g', ...heading,
    subfields: [...PLACE, remark],
  },
  contentType: {
    tag: '336', label: 'Inhaltstyp eines Werks', picaPlus: '032L', types: 'u', marcSource: 'rdacontent',
    subfields: [sub('a', 'Begriff'), sub('b', 'Code'), ...PROVENANCE],
  },
  mediaType: {
    tag: '337', label: 'Medientyp eines Werks', picaPlus: '032M', marc: '', aleph: '', types: 'u',
    subfields: [sub('b', 'Code')],
  },
  carrierType: {
    tag: '338', label: 'Datenträgertyp eines Werks', picaPlus: '032N', marc: '', aleph: '', types: 'u',
    subfields: [sub('b', 'Code')],
  },
  gender: {
    tag: '375', label: 'Geschlecht einer Person', picaPlus: '032T', types: 'p', marcOnly: '2',
    subfields: [sub('a', 'Code', { repeats }), remark, ...NOTE],
  },
  workForm: {
    tag: '380', label: 'Form eines Werks', kind: 'relation', picaPlus: '032W', types: 'u', marcSource: 'gnd',
    subfields: [sub('a', 'Begriff'), ...LINKS, ...PROVENANCE],
  },
  scoring: {
    tag: '382', label: 'Besetzung eines Musikwerks', kind: 'relation', picaPlus: '032X', types: 'u', marcSource: 'gnd',
    subfields: [sub('a', 'Begriff'), ...texts('enpst', 'Nähere Angabe'), ...LINKS, remark, ...PROVENANCE],
  },
  opusNumber: {
    tag: '383', label: 'Zählung eines Musikwerks', picaPlus: '032Y', types: 'u',
    subfields: [...texts('abc', 'Zählung'), ...PROVENANCE],
  },
  key: {
    tag: '384', label: 'Tonart eines Musikwerks', kind: 'relation', picaPlus: '032Z', types: 'u',
    subfields: [sub('a', 'Tonart'), ...LINKS, ...PROVENANCE],
  },
  personVariant: {
    tag: '400', label: 'Abweichender Name einer Person', kind: 'name', picaPlus: '028@', types: 'pn', ...person,
    subfields: [...PERSON, ...OF_VARIANT],
  },
  conferenceVariant: {
    tag: '411', label: 'Abweichender Name einer Konferenz', kind: 'name', picaPlus: '030@', types: 'f', ...conference,
    subfields: [...CONFERENCE, ...OF_VARIANT],
  },
  workVariant: {
    tag: '430', label: 'Abweichender Titel eines Werks', kind: 'name', picaPlus: '022@', types: 'u', ...work,
    subfields: [...WORK, ...OF_VARIANT],
  },
  subjectVariant: {
    tag: '450', label: 'Abweichende Benennung eines Sachbegriffs', kind: 'name', picaPlus: '041@', types: 's',
    subfields: [...SUBJECT, ...OF_VARIANT],
  },
  placeVariant: {
    tag: '451', label: 'Abweichender Name eines Geografikums', kind: 'name', picaPlus: '065@', types: 'g',
    subfields: [...PLACE, ...OF_VARIANT],
  },
} as const satisfies Record<string, FieldRow>;

/** PICA3 980 to 999 are left to each network, as 070A/00 to 070B/09 in PICA+. */
export const LOCAL_ROWS: readonly FieldRow[] = Array.from({ length: 20 }, (_, index) => ({
  tag: String(980 + index),
  label: 'Lokales Feld',
  picaPlus: `070${index < 10 ? 'A' : 'B'}/0${index % 10}`,
  ...(index === 19 && { also: { picaPlus: '047B/09' } }),
  ...(index % 10 === 0 && { also: { picaPlus: `070${index < 10 ? 'A' : 'B'}` } }),
  marc: '',
  aleph: '',
  writtenBy: 'local',
  marked,
  subfields: [],
}));
