/** Spellings that count as one. Both a query and the text pass through them, so either side may be the older one. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ß/g, 'ss'],
  [/æ/g, 'a'],
  [/[œø]/g, 'o'],
  [/ł/g, 'l'],
  // ä, ae and a fall together; the ue of „Frauen“, „neue“ and „Quelle“ is no umlaut.
  [/([ao]|(?<![aeq])u)e+/g, '$1'],
  [/selbstst/g, 'selbst'],
  [/(\p{L})\1\1/gu, '$1$1'],
  [/ph/g, 'f'],
  [/th/g, 't'],
  [/(?<=n)ti(?=[ae]l)/g, 'zi'],
  [/c(?=[ei])/g, 'z'],
  [/c(?=[alortu])/g, 'k'],
];

export function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '');
}

export function fold(word: string): string {
  let folded = withoutAccents(word).toLowerCase();
  for (const [pattern, replacement] of SPELLINGS) folded = folded.replace(pattern, replacement);
  return folded;
}

/** A folded word without its German ending. At least three letters remain. */
export function stem(folded: string): string {
  return folded
    .replace(/niss(?:e[ns]?)?$/, 'nis')
    .replace(/(?<=..[^s])s$/, '')
    .replace(/(?<=..[lr])n$/, '')
    .replace(/(?<=...)(?:e[mnr]?){1,2}$/, '');
}
