import type { Headword, Locator, Mention, RegisterEntry } from './entry.ts';

export interface Letter {
  anchor: string;
  label: string;
  entries: RegisterEntry[];
}

/** A code that most examples have would bury its passages under them. */
const MOST_EXAMPLES = 2;

// DIN 5007-1: ä as a, ß as ss, word by word; numbers by their value.
const collator = new Intl.Collator('de', { numeric: true });
const byBaseLetter = new Intl.Collator('de', { sensitivity: 'base' });

const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((label) => ({
  anchor: `buchstabe-${label.toLowerCase()}`,
  label,
}));
const DIGITS = { anchor: 'ziffern', label: '0–9' };
const MARKS = { anchor: 'unterfelder', label: '$' };
const OTHER_SCRIPTS = { anchor: 'weitere', label: 'Weitere' };
const LETTERS = [...ALPHABET, OTHER_SCRIPTS, DIGITS, MARKS];

function filingForm({ filing, label }: Headword): string {
  return (filing ?? label).replace(/(?!^\$)[^\p{L}\p{M}\d]+/gu, ' ').trim();
}

function letterOf(entry: RegisterEntry): Omit<Letter, 'entries'> {
  const first = filingForm(entry).charAt(0);
  if (first === '$') return MARKS;
  if (/\d/.test(first)) return DIGITS;
  return ALPHABET.find(({ label }) => byBaseLetter.compare(label, first) === 0) ?? OTHER_SCRIPTS;
}

function distinct<T>(items: readonly T[], key: (item: T) => string): T[] {
  return [...Map.groupBy(items, key).values()].flatMap(([first]) => first ?? []);
}

function placesOf(mentions: readonly Mention[]): Locator[] {
  const places = distinct(
    mentions.flatMap(({ place }) => place ?? []),
    ({ work, label, role, url }) => (role ? url : `${work}: ${label}`),
  );
  if (mentions[0]?.headword.kind !== 'code') return places;
  const surplus = places.filter(({ role }) => role === 'example').slice(MOST_EXAMPLES);
  return places.filter((place) => !surplus.includes(place));
}

function entryOf(mentions: readonly Mention[]): RegisterEntry[] {
  // The spelling of the text goes before that of a word that only refers.
  const main = mentions.find(({ see }) => !see) ?? mentions[0];
  if (!main) return [];
  const see = mentions.flatMap((mention) => mention.see ?? []).filter(({ anchor }) => anchor !== main.headword.anchor);
  return [
    {
      ...main.headword,
      kinds: [...new Set(mentions.map(({ headword }) => headword.kind))],
      glossary: mentions.find(({ glossary }) => glossary)?.glossary,
      places: placesOf(mentions),
      see: distinct(see, ({ anchor }) => anchor),
    },
  ];
}

export function compileRegister(mentions: readonly Mention[]): Letter[] {
  const entries = [...Map.groupBy(mentions, ({ headword }) => headword.anchor).values()]
    .flatMap(entryOf)
    .sort((a, b) => collator.compare(filingForm(a), filingForm(b)));
  const byLetter = Map.groupBy(entries, letterOf);
  return LETTERS.flatMap((letter) => {
    const filed = byLetter.get(letter);
    return filed ? { ...letter, entries: filed } : [];
  });
}
