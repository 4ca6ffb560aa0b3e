// What a field says about the body, in any notation.
import { type FieldInfo, subfieldIn, TAG } from '../format/fields.ts';
import { valuesOfLongList } from '../format/meanings.ts';
import { SUB } from '../format/subfields.ts';
import { valuesFor } from '../format/values.ts';
import { type Field, type Subfield, subfieldOf } from '../record/model.ts';
import { displayName } from '../record/names.ts';
import { OF_ENTITY, OF_FIELD, OF_RELATION, OF_TIME, OF_VARIANT } from './openings.ts';
import { enumerated, type Phrase, phrase, stated, typed } from './phrase.ts';

export interface Meaning {
  sentence: Phrase;
  /** The subfields whose values the sentence gives. */
  told: readonly Subfield[];
}

export function labelOfCode({ tag }: Field, { code, value }: Subfield): string | undefined {
  return valuesFor(tag, code, valuesOfLongList).find((known) => known.code === value)?.label;
}

/** A code by its meaning, and any other value as it stands. */
export function valueInWords(field: Field, subfield: Subfield): Phrase {
  return stated(labelOfCode(field, subfield) ?? subfield.value);
}

function opening({ tag, label, relates }: FieldInfo, field: Field): string {
  const code = subfieldOf(field, SUB.relation.code)?.value ?? '';
  const byCode = tag === TAG.variant ? OF_VARIANT : relates ? OF_RELATION : {};
  return (Object.hasOwn(byCode, code) ? byCode[code] : OF_FIELD[tag]) ?? `Das Feld „${label}“ enthält`;
}

function ofName(field: Field, info: FieldInfo, filled: readonly Subfield[]): Meaning {
  const told = filled.filter(({ code }) => subfieldIn(info, code)?.kind === 'name');
  // A person's parts are no levels of a body's name.
  const name = info.forms.includes('person') ? told.map(({ value }) => value).join(' ') : displayName(field);
  const unnamed = info.relates ? 'ein Datensatz, dessen Name hier nicht steht' : 'noch nicht eingetragen';
  return { sentence: phrase`${opening(info, field)} ${name ? stated(name) : unnamed}`, told };
}

function ofTime(field: Field, _info: FieldInfo, filled: readonly Subfield[]): Meaning {
  const [start, end, point, roughly] = [...'abcd'].map((code) => filled.find((part) => part.code === code));
  const code = subfieldOf(field, SUB.relation.code)?.value ?? '';
  const verbs = Object.hasOwn(OF_TIME, code) ? OF_TIME[code] : undefined;
  const isOpen = start && !end;
  const time = [
    start && phrase` ${isOpen ? 'seit' : 'von'} ${stated(start.value)}`,
    end && phrase` bis ${stated(end.value)}`,
    point && phrase` zum Zeitpunkt ${stated(point.value)}`,
    roughly && phrase` ungefähr in der Zeit ${stated(roughly.value)}`,
  ].flatMap((part) => part ?? []);
  const lead = (isOpen ? verbs?.open : verbs?.closed) ?? 'Die Zeitangabe lautet:';
  const told = [start, end, point, roughly].flatMap((part) => part ?? []);
  return { sentence: told.length > 0 ? [lead, ...time] : ['Die Zeit ist noch nicht eingetragen'], told };
}

/** A clause for each subfield, for the fields that have no main one. */
const CLAUSES: Readonly<Record<string, Readonly<Record<string, (words: Phrase, value: string) => Phrase>>>> = {
  [TAG.type]: {
    a: (words) => phrase`hat die Satzart ${words}`,
    l: (words, level) => phrase`hat das Katalogisierungslevel ${stated(level)}: ${words}`,
    r: (words) => phrase`ist ein ${words}`,
  },
  [TAG.rules]: {
    e: (_, rules) => phrase`folgt dem Regelwerk ${stated(rules.toUpperCase())}`,
    f: (_, rules) => phrase`folgt bei Schlagwörtern dem Regelwerk ${stated(rules.toUpperCase())}`,
    b: (words) => phrase`ist in der Sprache ${words} erfasst`,
  },
  [TAG.agency]: {
    e: (_, isil) => phrase`wurde von der Einrichtung mit dem Kennzeichen ${typed(isil)} angelegt`,
    r: (_, isil) => phrase`wird von der Redaktion ${typed(isil)} betreut`,
  },
};

function inClauses(field: Field, _info: FieldInfo, filled: readonly Subfield[]): Meaning {
  const clauses = CLAUSES[field.tag] ?? {};
  const told = filled.filter(({ code }) => code in clauses);
  const parts = told.map((subfield) => clauses[subfield.code]?.(valueInWords(field, subfield), subfield.value) ?? []);
  return { sentence: phrase`Der Datensatz ${told.length > 0 ? enumerated(parts) : 'hat hier keine Angabe'}`, told };
}

/** These hold their text in a later subfield than the first. */
const MAIN_CODE: Readonly<Record<string, string>> = { [TAG.history]: 'b', [TAG.mailbox]: 'a', [TAG.oldHeading]: 'a' };

function ofValues(field: Field, info: FieldInfo, filled: readonly Subfield[]): Meaning {
  const wanted = [MAIN_CODE[info.tag], info.subfields[0]?.code, SUB.address.code, ...filled.map(({ code }) => code)];
  const main = wanted.find((code) => filled.some((subfield) => subfield.code === code));
  const told = filled.filter(({ code }) => code === main);
  const kind = Object.entries(OF_ENTITY).find(([code]) => code === told[0]?.value)?.[1];
  if (info.tag === TAG.entity && told.length === 1 && kind) return { sentence: [kind], told };
  const values = told.map((subfield) => valueInWords(field, subfield));
  return { sentence: phrase`${opening(info, field)} ${enumerated(values)}`, told };
}

/** `filled` are the subfields that have a value and a row in the table: at least one. */
export function meaningOf(field: Field, info: FieldInfo, filled: readonly Subfield[]): Meaning {
  if (info.tag === TAG.time) return ofTime(field, info, filled);
  if (info.tag in CLAUSES) return inClauses(field, info, filled);
  return (info.subfields[0]?.kind === 'name' ? ofName : ofValues)(field, info, filled);
}
