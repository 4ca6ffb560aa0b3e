// The script codes of ISO 15924. Unicode names its scripts by them, so only those that it lacks are listed.

/** Codes for a style of a script, or for several scripts that are written together. */
const COMPOSED: Readonly<Record<string, string>> = {
  Aran: 'Arab',
  Cyrs: 'Cyrl',
  Geok: 'Geor',
  Hanb: 'Hani Bopo',
  Hans: 'Hani',
  Hant: 'Hani',
  Hrkt: 'Hira Kana',
  Jamo: 'Hang',
  Jpan: 'Hira Kana Hani',
  Kore: 'Hang Hani',
  Latf: 'Latn',
  Latg: 'Latn',
  Syre: 'Syrc',
  Syrj: 'Syrc',
  Syrn: 'Syrc',
};

export const SCRIPT_CODE = /^[A-Z][a-z]{3}$/;

export const USUAL_SCRIPTS = 'Arab Armn Cyrl Deva Geor Grek Hans Hant Hebr Jpan Kore Thai'.split(' ');

/** A letter that belongs to a script, and not to the Latin one. */
export const NOT_LATIN = /(?![\p{sc=Latin}\p{sc=Common}])\p{L}/u;

/** Matches a letter of the script; nothing for a code that names none. */
export function lettersOf(code: string): RegExp | undefined {
  if (!SCRIPT_CODE.test(code)) return undefined;
  const scripts = (COMPOSED[code] ?? code).split(' ');
  try {
    return new RegExp(`[${scripts.map((script) => `\\p{sc=${script}}`).join('')}]`, 'u');
  } catch {
    return undefined;
  }
}
