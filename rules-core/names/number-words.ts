// Numbers as names spell them: Roman, with an ordinal ending, or as a word in German, English or French.

const split = (words: string): string[] => words.split(' ');

const CARDINALS: readonly (readonly string[])[] = [
  split(
    'eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn',
  ),
  split(
    'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen',
  ),
  split(
    'un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf',
  ),
];
const TENS: readonly (readonly string[])[] = [
  split('zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig'),
  split('twenty thirty forty fifty sixty seventy eighty ninety'),
  split('vingt trente quarante cinquante soixante'),
];

interface Language {
  join(ten: string, unit: string): string;
  ordinals(cardinal: string, number: number): string[];
}

const GERMAN_STEMS: Readonly<Record<string, string[]>> = {
  eins: ['erst'],
  drei: ['dritt'],
  sieben: ['siebt', 'siebent'],
  acht: ['acht'],
};
const ENGLISH_ENDS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

const LANGUAGES: readonly Language[] = [
  {
    join: (ten, unit) => `${unit.replace('eins', 'ein')}und${ten}`,
    ordinals: (word, number) =>
      (GERMAN_STEMS[word] ?? [word + (number < 20 ? 't' : 'st')]).flatMap((stem) =>
        split('e er es en em').map((ending) => stem + ending),
      ),
  },
  {
    join: (ten, unit) => `${ten}-${unit}`,
    ordinals: (word) => [word.replace(/[a-z]+$/, (last) => ENGLISH_ENDS[last] ?? `${last.replace(/y$/, 'ie')}th`)],
  },
  {
    join: (ten, unit) => (unit === 'un' ? `${ten}-et-un` : `${ten}-${unit}`),
    ordinals: (word, number) => {
      if (number === 1) return ['premier', 'première'];
      return [
        `${word.replace(/e$/, '').replace(/q$/, 'qu').replace(/f$/, 'v')}ième`,
        ...(number === 2 ? ['seconde'] : []),
      ];
    },
  },
];

const cardinals = new Map<string, number>();
const ordinals = new Map<string, number>();
LANGUAGES.forEach((language, index) => {
  const units = CARDINALS[index] ?? [];
  const words = [
    ...units,
    ...(TENS[index] ?? []).flatMap((ten) => [ten, ...units.slice(0, 9).map((unit) => language.join(ten, unit))]),
  ];
  words.forEach((word, below) => {
    cardinals.set(word, below + 1);
    for (const ordinal of language.ordinals(word, below + 1)) ordinals.set(ordinal, below + 1);
  });
});

/** `zweite`, `second`, `deuxième`, in lower case and NFC. */
export function ordinalWord(word: string): number | undefined {
  return ordinals.get(word);
}

/** The end of every ordinal word, in any case and Unicode form. Most names have none, and need no closer look. */
export const ORDINAL_ENDING = /(?:te[mnrs]?|first|conde?|third|th|i(?:è|e\u0300)[mr]e|mier)(?![a-z])/i;

function cardinalWord(word: string): number | undefined {
  return cardinals.get(word);
}

const ORDINAL = /^(\d{1,4})(?:\.|st|nd|rd|th|d|[eè]|e?re|ère|er|nde|i?[eè]me|s?te[mnrs]?|[ºª°ᵉ])$/;

/** `51st`, `2e`, `3.`. */
export function ordinalDigits(word: string): number | undefined {
  const digits = ORDINAL.exec(word)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

// With D or M, a Roman number would be a year or an acronym.
const ROMAN = /^(?=.)(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100 };

export function roman(word: string): number | undefined {
  if (!ROMAN.test(word)) return undefined;
  const values = [...word].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** `Nr.`, `No.` and the like, before a number. */
export const NUMBER_SIGN = /^(?:(?:Nr|No|Nro)\.?|N[°º]|Nummer|Number|Numéro|№|#)/i;

/** The number that a whole text spells in any way, such as `2`, `II.`, `Nr. 2` or `zweite`. */
export function numberOf(text: string): number | undefined {
  const word = text.normalize();
  const bare = word.replace(NUMBER_SIGN, '').trim();
  if (/^\d{1,9}$/.test(bare)) return Number(bare);
  const lower = word.toLowerCase();
  const letters = bare.replace(/(?<=[IVXLC])(?:\.|e|er|[eè]me|th)$/, '');
  // A lone C or L is a letter.
  const asRoman = /^[CL]$/i.test(letters)
    ? undefined
    : roman(/^[ivx]+$/.test(letters) ? letters.toUpperCase() : letters);
  return ordinalDigits(lower) ?? asRoman ?? ordinalWord(lower) ?? cardinalWord(lower);
}
