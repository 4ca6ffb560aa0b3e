/** Letters that normalising leaves as they are, and the umlauts, which are too common to normalise each. */
const LETTERS: Readonly<Record<string, string>> = {
  ä: 'a',
  ö: 'o',
  ü: 'u',
  ß: 'ss',
  ł: 'l',
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  đ: 'd',
  ı: 'i',
};

const SPECIAL = /[^ -~]/g;

// Letter by letter, since normalising a long run of combining marks takes quadratic time.
const fold = (letter: string): string =>
  LETTERS[letter] ?? letter.normalize('NFD').replace(/\p{M}|[\u02b9-\u02bf]/gu, '');

/** In lower case, without accents and the marks of transliteration. The word lists are written this way. */
export function plainText(text: string): string {
  const lower = text.toLowerCase();
  // Replacing through a function is slow even where nothing matches.
  return lower.search(SPECIAL) < 0 ? lower : lower.replace(SPECIAL, fold);
}

/** With a capital at its start, unless it starts as „eBusiness“ does. */
export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase());
}
