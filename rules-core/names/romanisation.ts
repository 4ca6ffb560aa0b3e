// Whether two names may be one name from another script, romanised by two systems. These part the words differently
// and agree on little but the order of the consonants, so the names are compared whole.

import type { ComparedWord } from './compared-words.ts';
import { isNumber } from './likeness.ts';

interface Script {
  /** What only a romanisation of it is likely to hold. */
  sign: RegExp;
  /** Each matches the ways to write one consonant, or several that some system writes alike. */
  consonants: readonly RegExp[];
}

const SCRIPTS: Readonly<Record<string, Script>> = {
  chinese: {
    sign: /zh|x[iu]|qi|ji[an]|[gk]uo|[gk]uan|\bhs|\b(?:[kpt]|ch|ts)['’ʻ][aeiou]|ü[ae]/i,
    consonants: [/t[sz]|[cgjkqrsxz]/g, /[bp]/g, /[dt]/g],
  },
  greek: { sign: /[ēō]/i, consonants: [/m?[bp]|(?<![ae])[fv]|[fv](?=[aeiouy])/g, /n?t|d/g, /[cgk]/g, /[sz]/g] },
  japanese: { sign: /[ōūôû]/i, consonants: [/ch|ts?|d?[jz]|d/g, /[mn]/g] },
  korean: { sign: /[ŏŭ]/i, consonants: [/[cj]/g, /[gk]/g, /[bp]/g, /[dt]/g, /[lr]/g] },
  arabic: { sign: /[āīūǧġḥḫḍṣṭẓʿʻʾ]/i, consonants: [/d?j|gh?/g, /q|k(?!h)/g, /s?ch|[sz]/g] },
};

/** Vowels, and the letters that one system writes and another leaves out or writes as a vowel. */
const UNSTEADY = /kh|[aefhiouvwy]/g;

function skeleton(words: readonly ComparedWord[], { consonants }: Script): string {
  const letters = words.map(({ plain }) => plain).join('');
  return consonants
    .reduce((text, pattern, index) => text.replace(pattern, 'ABCDE'.charAt(index)), letters)
    .replace(UNSTEADY, '')
    .replace(/(.)\1+/g, '$1');
}

const numbersIn = (words: readonly ComparedWord[]): string =>
  words
    .filter(isNumber)
    .map(({ plain }) => plain)
    .join();

export function mayBeRomanisations(earlier: readonly ComparedWord[], later: readonly ComparedWord[]): boolean {
  const written = [...earlier, ...later].map(({ text }) => text).join(' ');
  return (
    numbersIn(earlier) === numbersIn(later) &&
    Object.values(SCRIPTS).some(
      (script) => script.sign.test(written) && skeleton(earlier, script) === skeleton(later, script),
    )
  );
}
