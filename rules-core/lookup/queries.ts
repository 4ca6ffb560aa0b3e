// What is asked of an SRU service, in CQL, and the same as an address that the reader can open.

/** A record's GND number, or its IDN, by which PICA links. */
export interface RecordNumber {
  kind: 'gnd' | 'idn';
  value: string;
}

/** The types of record that can be searched by name, each with lobid's word for it. */
const LOBID_TYPES = {
  b: 'CorporateBody',
  g: 'PlaceOrGeographicName',
  s: 'SubjectHeading',
  p: 'Person',
  f: 'ConferenceOrEvent',
  u: 'Work',
} as const;

export type RecordType = keyof typeof LOBID_TYPES;

/** No name needs more to be found, and an address has a limit. */
const MOST_WORDS = 20;

/** Punctuation between words is in no index. */
export function searchWords(name: string): string[] {
  const words = name.normalize().split(/[\s\p{Cc}]+/u);
  const trimmed = words.map((word) => /[\p{L}\p{N}](?:.*[\p{L}\p{N}\p{M}])?/u.exec(word.slice(0, 100))?.[0] ?? '');
  return trimmed.filter(Boolean).slice(0, MOST_WORDS);
}

export function numberQuery(numbers: readonly RecordNumber[]): string {
  return numbers.map(({ kind, value }) => `${kind === 'gnd' ? 'nid' : 'idn'}=${value}`).join(' or ');
}

/** Each word is quoted and its wildcards are escaped, so that „and“, „*“ or „=“ in a name is no command. */
export function nameQuery(name: string, types: readonly RecordType[]): string {
  const words = searchWords(name).map((word) => `WOE="${word.replace(/["\\*?^]/g, '\\$&')}"`);
  const ofType = types.map((type) => `BBG=T${type}*`).join(' or ');
  return [...words, types.length > 1 ? `(${ofType})` : ofType].join(' and ');
}

export function lobidSearchUrl(name: string, types: readonly RecordType[]): string {
  const q = searchWords(name).map((word) => `"${word.replace(/["\\]/g, '\\$&')}"`);
  const filter = types.map((type) => `type:${LOBID_TYPES[type]}`).join(' OR ');
  return `https://lobid.org/gnd/search?${new URLSearchParams({ q: q.join(' '), filter })}`;
}
