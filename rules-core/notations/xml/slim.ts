// What the schema MARC21slim asks of a record, and how one is made to fit.
import type { FieldData } from '../../record/model.ts';
import { isControlField, LEADER } from '../exports/marc-export.ts';

const CONTROL_TAG = /^00[1-9A-Za-z]$/;
const DATA_TAG = /^(?!00)(?:[\dA-Z]{3}|[\da-z]{3})$/;
const NO_INDICATOR = /[^\da-z ]/g;
const CODE = /^(?![@|])[!-~]$/;
/** The parts of the leader: what each may hold, and what stands there otherwise. */
const LEADER_PARTS: readonly (readonly [allowed: RegExp, usual: string])[] = [
  [/^[\d ]+$/, '00000'],
  [/^[\dA-Za-z ]$/, 'n'],
  [/^[\dA-Za-z]$/, 'z'],
  [/^[\dA-Za-z ]+$/, '  a'],
  [/^[2 ]+$/, '22'],
  [/^[\d ]+$/, '00000'],
  [/^[\dA-Za-z ]+$/, 'n  '],
  [/^(?:4500| {4})$/, '4500'],
];

/** Hears, in German, of each change. */
type Tell = (message: string) => void;

export function validLeader(leader: string, tell: Tell): string {
  let valid = '';
  for (const [allowed, usual] of LEADER_PARTS) {
    const part = leader.slice(valid.length, valid.length + usual.length);
    const fits = part.length === usual.length && allowed.test(part);
    if (!fits) tell(`In der Satzkennung (Leader) steht „${usual}“ statt „${part}“, wie MARCXML es verlangt.`);
    valid += fits ? part : usual;
  }
  return valid;
}

export const isValidControlField = (field: FieldData): boolean =>
  isControlField(field) && CONTROL_TAG.test(field.tag) && field.subfields.length === 1;

/** A field in a form that the schema allows, or as a line for a comment if there is none. */
export function validField(field: FieldData, tell: Tell): FieldData | string {
  if (isValidControlField(field)) return field;
  const { tag, indicators = '' } = field;
  if (CONTROL_TAG.test(tag) && field.subfields.length === 0) return { tag, subfields: [{ code: '', value: '' }] };
  if (!DATA_TAG.test(tag) || tag === LEADER || field.subfields.some(({ code }) => code && !CODE.test(code))) {
    tell(`Feld ${tag} steht nur als Kommentar da: MARCXML erlaubt es in dieser Form nicht.`);
    return [tag, indicators, ...field.subfields.map(({ code, value }) => (code && `$${code} `) + value)].join(' ');
  }
  const subfields = field.subfields.length > 0 ? field.subfields : [{ code: '', value: '' }];
  if (subfields.some(({ code }) => !code))
    tell(`Feld ${tag} erhält ein Unterfeld $a: MARCXML erlaubt nur 001 bis 009 ohne Unterfeld.`);
  for (const sign of indicators.match(NO_INDICATOR) ?? [])
    tell(`In Feld ${tag} entfällt der Indikator „${sign}“, den MARCXML nicht erlaubt.`);
  return {
    tag,
    indicators: indicators.replace(NO_INDICATOR, ' '),
    subfields: subfields.map(({ code, value }) => ({ code: code || 'a', value })),
  };
}

export function schemaFault(fields: readonly FieldData[]): string | undefined {
  const faults: string[] = [];
  const [leader, ...others] = fields;
  if (leader?.tag !== LEADER) return 'In MARCXML beginnt ein Datensatz mit der Satzkennung (LDR).';
  const text = leader.subfields[0]?.value ?? '';
  if (validLeader(text, () => {}) !== text) return 'Diese Satzkennung (LDR) erlaubt MARCXML nicht.';
  for (const [at, field] of others.entries()) {
    validField(field, () => faults.push(`Feld ${field.tag} erlaubt MARCXML in dieser Form nicht.`));
    const before = others[at - 1];
    if (before && isValidControlField(field) && !isValidControlField(before))
      faults.push(`In MARCXML steht das Kontrollfeld ${field.tag} vor den Datenfeldern.`);
  }
  return faults[0];
}
