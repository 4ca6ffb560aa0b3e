import { fieldInfo, TAG } from './fields.ts';

export interface SubfieldInfo {
  /** The neutral code. A dialect's `writeSubfield` says how a notation spells it. */
  code: string;
  label: string;
  repeats?: boolean;
}

/** The neutral codes of a link. Neither number can be computed from the other. */
export const LINK = { gnd: '0', idn: '9' } as const;

/** The subfields of names and relations. */
export const NAME_SUBFIELDS: readonly SubfieldInfo[] = [
  { code: 'a', label: 'Hauptname' },
  { code: 'b', label: 'Untergeordnete Einheit', repeats: true },
  { code: 'n', label: 'Zählung', repeats: true },
  { code: 'g', label: 'Zusatz', repeats: true },
  { code: 'x', label: 'Rest aus der Migration' },
  { code: '4', label: 'Code' },
  { code: LINK.gnd, label: 'Verknüpfung (GND-Nummer)' },
  { code: LINK.idn, label: 'Verknüpfung (IDN)' },
  { code: 'v', label: 'Bemerkung' },
  { code: 'X', label: 'Anzeigerelevanz' },
  { code: 'Z', label: 'Zeitliche Gültigkeit' },
  { code: '5', label: 'Institution' },
  { code: 'T', label: 'Feldzuordnung bei nichtlateinischer Schrift' },
  { code: 'U', label: 'Schrift' },
  { code: 'L', label: 'Sprache' },
];

/** Valid in the format, but of no concern to the five guidelines: accepted and not offered. */
const RARE_CODES = 'YC';

function pick(codes: string): SubfieldInfo[] {
  return NAME_SUBFIELDS.filter(({ code }) => codes.includes(code));
}

const USUAL: Readonly<Record<string, readonly SubfieldInfo[]>> = {
  [TAG.type]: [
    { code: 'a', label: 'Satztyp' },
    { code: 'l', label: 'Katalogisierungslevel' },
  ],
  [TAG.uri]: [
    { code: 'a', label: 'URI' },
    { code: 'z', label: 'Früherer URI', repeats: true },
  ],
  [TAG.number]: [{ code: LINK.gnd, label: 'GND-Nummer' }],
  [TAG.formerNumber]: [{ code: 'a', label: 'Normdatei' }, { code: LINK.gnd, label: 'Nummer' }, ...pick('v')],
  [TAG.rules]: [{ code: 'e', label: 'Regelwerk' }],
  110: pick('abngv'),
  410: pick('abng4vZ5TUL'),
  510: pick('abng409vXZ5'),
  548: [
    { code: 'a', label: 'Beginn' },
    { code: 'b', label: 'Ende' },
    { code: 'c', label: 'Zeitpunkt' },
    { code: 'd', label: 'Ungefähre Zeitangabe' },
    ...pick('4v'),
  ],
  670: [
    { code: 'a', label: 'Quelle' },
    { code: 'b', label: 'Erläuterung' },
    { code: 'u', label: 'Internetadresse', repeats: true },
  ],
  678: [{ code: 'b', label: 'Historische Angaben' }],
  710: pick('abngv5TUL'),
};

/** The subfields that a cataloguer usually writes in a field: what an editor offers and explains. */
export function usualSubfields(tag: string): readonly SubfieldInfo[] {
  const field = fieldInfo(tag);
  if (!field) return [];
  if (field.kind === 'relation' && tag !== '510') return pick('ag409vXZ5');
  return USUAL[tag] ?? [{ code: 'a', label: field.label, repeats: field.kind === 'list' }];
}

const NAME_CODES: ReadonlySet<string> = new Set([...NAME_SUBFIELDS.map(({ code }) => code), ...RARE_CODES]);

/** Whether 110, 410 or 510 may hold a subfield. Wider than `usualSubfields`, so that rare but valid data passes. */
export function isDefinedSubfield(tag: string, code: string): boolean {
  if (code === LINK.gnd || code === LINK.idn) return tag === '510';
  return code === '4' ? tag !== '110' : NAME_CODES.has(code);
}
