// The rows of the subfields that several fields share.
import { type CodeList, LISTS } from './lists.ts';
import { SHAPES, type Shape } from './shapes.ts';

/** What a subfield holds. `relation` is the code in $4, whose list depends on the field. */
export type ValueKind = 'name' | 'text' | 'code' | 'relation' | 'date' | 'link' | 'address';

export interface SubfieldInfo {
  /** The neutral code, which is that of PICA. */
  code: string;
  label: string;
  kind: ValueKind;
  repeats: boolean;
  /** Valid, but of no concern to the guidelines: accepted and not offered. */
  rare: boolean;
  list: CodeList | undefined;
  shape: Shape | undefined;
  /** The code in MARC, such as `c` or `9v:`. Of two, as in `at`, both are read. Empty where it has none of its own. */
  marc: string;
  aleph: string;
}

/** One row. What it leaves out is the same code in every notation, and a text that does not repeat. */
export function sub(code: string, label: string, rest: Partial<SubfieldInfo> = {}): SubfieldInfo {
  const { list, shape, kind = list ? 'code' : 'text', repeats = false, rare = false, marc = code, aleph = code } = rest;
  return { code, label, kind, repeats, rare, list, shape, marc, aleph };
}

export function vary(row: SubfieldInfo, rest: Partial<SubfieldInfo>): SubfieldInfo {
  return sub(row.code, row.label, { ...row, ...rest });
}

/** The neutral codes of a link. Neither number can be computed from the other. */
export const LINK = { gnd: '0', idn: '9' } as const;

const kind = 'name';
const repeats = true;
const rare = true;

/** The shared rows by their meaning: `SUB.qualifier.code` is `g`. */
export const SUB = {
  main: sub('a', 'Hauptname', { kind, aleph: 'k' }),
  unit: sub('b', 'Untergeordnete Einheit', { kind, repeats }),
  numbering: sub('n', 'Zählung', { kind, repeats }),
  qualifier: sub('g', 'Zusatz', { kind, repeats, aleph: 'h' }),
  remnant: sub('x', 'Rest aus der Migration', { kind, repeats, rare }),
  relation: sub('4', 'Code', { kind: 'relation' }),
  gnd: sub(LINK.gnd, 'Verknüpfung (GND-Nummer)', { kind: 'link', aleph: '9' }),
  idn: sub(LINK.idn, 'Verknüpfung (IDN)', { kind: 'link', marc: '0', aleph: '' }),
  remark: sub('v', 'Bemerkung', { repeats, marc: '9v:' }),
  display: sub('X', 'Anzeigerelevanz', { list: LISTS.display, marc: '9X:' }),
  validity: sub('Z', 'Zeitliche Gültigkeit', { marc: '9Z:' }),
  institution: sub('5', 'Institution', { repeats, shape: SHAPES.isil }),
  counter: sub('T', 'Feldzuordnung bei nichtlateinischer Schrift', { marc: '', aleph: '' }),
  script: sub('U', 'Schrift', { list: LISTS.script, marc: '9U:' }),
  language: sub('L', 'Sprache', { list: LISTS.language, marc: '9L:' }),
  relevance: sub('Y', 'MO-Relevanz', { repeats, rare, marc: '9Y:' }),
  context: sub('C', 'Anwendungskontext', { repeats, rare }),
  address: sub('u', 'Internetadresse', { kind: 'address', repeats }),
} as const;

const { main, unit, numbering, qualifier, remnant, relation, gnd, idn, remark, display, validity, institution } = SUB;

export const BODY = [main, unit, numbering, qualifier, remnant];
export const PLACE = [
  vary(main, { aleph: 'g' }),
  qualifier,
  sub('z', 'Geografische Unterteilung', { kind, repeats, rare }),
  remnant,
];
export const SUBJECT = [vary(main, { aleph: 's' }), qualifier, remnant];
export const CONFERENCE = [
  vary(main, { aleph: 'e' }),
  vary(unit, { marc: 'e' }),
  numbering,
  sub('d', 'Datum', { kind }),
  sub('c', 'Ort', { kind }),
  qualifier,
  remnant,
];
/** `form: 'person'` does what these rows cannot say. */
export const PERSON = [
  sub('a', 'Nachname, Vorname', { kind, aleph: 'p' }),
  sub('P', 'Persönlicher Name', { kind, marc: '' }),
  sub('c', 'Nachgestelltes Präfix', { kind, marc: '', aleph: '' }),
  sub('n', 'Zählung', { kind, marc: 'b' }),
  sub('l', 'Beiname, Territorium, Titel', { kind, marc: 'c', aleph: 'c' }),
  sub('d', 'Lebensdaten', { rare }),
  qualifier,
  remnant,
];
/** What may follow the title of a work. */
export const WORK_DETAILS = [
  sub('f', 'Datum des Werks', { rare }),
  sub('p', 'Teil des Werks', { repeats, rare, aleph: 'u' }),
  sub('m', 'Besetzung', { repeats, rare }),
  sub('o', 'Arrangement', { rare }),
  sub('r', 'Tonart', { rare }),
  sub('s', 'Version', { rare }),
  sub('l', 'Sprache der Expression', { rare }),
  sub('h', 'Inhaltstyp', { rare, aleph: 'H' }),
];
export const WORK = [
  sub('a', 'Titel', { kind, marc: 'at', aleph: 't' }),
  numbering,
  qualifier,
  remnant,
  ...WORK_DETAILS,
];

const SCRIPT = [SUB.counter, SUB.script, SUB.language];
export const LINKS = [gnd, idn];
export const OF_VARIANT = [relation, remark, validity, institution, ...SCRIPT, SUB.context];
export const OF_TIME = [relation, remark, display, validity, institution, SUB.relevance, SUB.context];
export const OF_RELATION = [relation, ...LINKS, ...OF_TIME.slice(1)];
/** Where another file has the entity. MARC and Aleph put all three into links: `form: 'reference'`. */
export const REFERENCE = [
  vary(SUB.address, { marc: '' }),
  sub('S', 'ISIL des anderen Datenbestands', { marc: '', aleph: '' }),
  sub('0', 'Nummer im anderen Datenbestand', { marc: '', aleph: '' }),
  sub('2', 'Code der Quelle'),
];
export const OF_OTHER_FILE = [
  ...REFERENCE,
  sub('4', 'Art der Entsprechung', { rare }),
  vary(idn, { rare, marc: '' }),
  remark,
  institution,
  ...SCRIPT,
  vary(validity, { rare }),
  SUB.context,
];
/** Who vouches for a statement, and for what. */
export const PROVENANCE = [vary(institution, { rare, marc: '95:' }), SUB.context];

/** The subfields of a corporate body's names and relations that the guidelines speak of. */
export const NAME_SUBFIELDS: readonly SubfieldInfo[] = [
  ...BODY,
  ...[relation, gnd, idn, remark, display, validity, institution],
  ...SCRIPT,
];
