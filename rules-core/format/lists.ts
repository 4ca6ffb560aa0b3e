// The lists from which a coded subfield takes its value.
import { type CodeInfo, ENTITY_CODES, SUBSET_CODES } from './codes.ts';
import { CATEGORY_CODES, CATEGORY_HEADINGS, COUNTRY_CODES, LANGUAGE_CODES } from './long-lists.ts';
import { lettersOf, SCRIPT_CODE, USUAL_SCRIPTS } from './scripts.ts';

export interface CodeList {
  /** Completes „… ist kein“ and „… ist keine“ in a message. */
  none: string;
  codes: ReadonlySet<string>;
  /** The meanings of a short list. Those of a long one are in `meanings.ts`. */
  labels: ReadonlyMap<string, string>;
  /** What every code looks like. A value of this form may be a code that is newer than the list. */
  form: RegExp;
  /** Tells further codes that are accepted, but never offered. */
  alsoValid?: (value: string) => boolean;
  sample: string;
}

function long(none: string, form: RegExp, codes: readonly string[], sample: string): CodeList {
  return { none, form, sample, codes: new Set(codes), labels: new Map() };
}

const labelsOf = (codes: readonly CodeInfo[]): Record<string, string> =>
  Object.fromEntries(codes.map(({ code, label }) => [code, label]));

function short(none: string, form: RegExp, labels: Readonly<Record<string, string>>): CodeList {
  const codes = Object.keys(labels);
  return { ...long(none, form, codes, codes[0] ?? ''), labels: new Map(Object.entries(labels)) };
}

export const OTHER_RECORD_TYPES: Readonly<Record<string, string>> = {
  f: 'Konferenz',
  g: 'Geografikum',
  n: 'Personenname',
  p: 'Person',
  s: 'Sachbegriff',
  u: 'Werk',
};

/** The letters of the DNB's other authority files, which are kept in the same system. */
export const OTHER_FILES = 'ckv';

/** What became of a record that is no longer kept up, by its change code. */
export const FATES: ReadonlyMap<string | undefined, string> = new Map([
  ['u', 'umgelenkt'],
  ['zu', 'umgelenkt'],
  ['d', 'gelöscht'],
  ['zd', 'gelöscht'],
]);

const LETTER = /^[a-z]$/;
const WORD = /^[a-z]/;
const NUMBER = /^\d+$/;
const LOCAL_LANGUAGE = /^q[a-t][a-z]$/;

export const LISTS = {
  type: short('keine Satzart', LETTER, { b: 'Körperschaft', ...OTHER_RECORD_TYPES }),
  level: short('kein Katalogisierungslevel', /^[\da-z]$/, {
    1: 'Redaktion eines Verbunds',
    2: 'Redaktion vor Ort',
    3: 'Von Geschulten erfasst',
    4: 'Von Ungeschulten erfasst',
    5: 'Von anderen Anwendern erfasst',
    6: 'Unbearbeitete Altdaten',
    7: 'Maschinell eingespielt',
    8: 'Level 8',
    z: 'Gesperrt',
    v: 'Nur im K10plus',
  }),
  restriction: short('keine Nutzungseinschränkung', LETTER, { e: 'Hinweissatz' }),
  entity: short('kein Entitätencode für Körperschaften', /^k[a-z]{2}$/, labelsOf(ENTITY_CODES)),
  change: short('kein Änderungscode', /^[a-z]{1,2}$/, {
    u: 'Umgelenkt',
    d: 'Gelöscht',
    zu: 'Umgelenkt und verkürzt',
    zd: 'Gelöscht und verkürzt',
    s: 'Aufgespalten, nicht umgelenkt',
    p: 'Aufgespalten und umgelenkt',
    g: 'Aufgespalten, teils umgelenkt',
  }),
  subset: short('kein Teilbestand', LETTER, {
    ...labelsOf(SUBSET_CODES),
    a: 'Personennamen 1500–1850',
    d: 'Dokumentation',
    e: 'Transliterierte Personennamen',
    g: 'Gestaltungsmerkmale',
    h: 'Provenienz',
    l: 'Nachschlagewerke',
    m: 'Musik',
    n: 'Personen des Mittelalters, gedruckt',
    o: 'Personen des Mittelalters, ungedruckt',
    p: 'Personen der Antike',
    t: 'Vorläufig angesetzt',
    z: 'Autographen',
  }),
  usage: short('kein Nutzungskennzeichen', LETTER, {
    e: 'Exilarchiv',
    h: 'Provenienzerschließung',
    k: 'Kalliope',
    m: 'Musikarchiv',
    o: 'Buch- und Schriftmuseum',
    r: 'Alte Drucke',
    v: 'Formalerschließung der DNB',
    w: 'Sacherschließung der DNB',
    z: 'ZDB',
  }),
  rules: short('kein bekanntes Regelwerk', WORD, {
    rda: 'Nach RDA',
    rak: 'Nach RAK',
    rswk: 'Nach RSWK',
    kids: 'Nach KIDS',
  }),
  display: {
    ...short('keine Anzeigerelevanz', NUMBER, { 1: 'Für die Anzeige von Belang' }),
    alsoValid: (value) => NUMBER.test(value),
  },
  determinacy: short('keine Determiniertheit', /^\d$/, { 1: 'Gering', 2: 'Mittel', 3: 'Hoch', 4: 'Vollständig' }),
  country: long('kein Ländercode der GND', /^[XZ][A-Z](?:-[A-Z\d]+){0,2}$/, COUNTRY_CODES, 'XA-DE'),
  category: {
    ...long('keine Notation der GND-Systematik', /^\d\d?(?:\.\d\d?)?[a-z]*$/, CATEGORY_CODES, '6.7'),
    alsoValid: (value) => CATEGORY_HEADINGS.has(value),
  },
  language: {
    ...long('kein Sprachencode nach ISO 639-2/B', /^[a-z]{3}$/, LANGUAGE_CODES, 'ger'),
    alsoValid: (value) => LOCAL_LANGUAGE.test(value),
  },
  script: {
    ...long('kein Schriftcode nach ISO 15924', SCRIPT_CODE, USUAL_SCRIPTS, 'Cyrl'),
    alsoValid: (value) => lettersOf(value) !== undefined,
  },
} as const satisfies Record<string, CodeList>;

export function isListed({ codes, alsoValid }: CodeList, value: string): boolean {
  return codes.has(value) || alsoValid?.(value) === true;
}
