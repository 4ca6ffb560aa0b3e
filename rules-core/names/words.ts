// A name as the words that a comparison works with.
import { withoutFilingMarks } from '../record/filing.ts';
import { nfc } from '../record/names.ts';
import { FUNCTION_WORDS } from '../vocabulary/name-words.ts';

export interface Word {
  /** As written, with an abbreviation's full stop. */
  text: string;
  /** Lower case, without accents and full stop. */
  plain: string;
  /** Equal for two spellings of one word. */
  sound: string;
  /** `function`: an article, preposition or conjunction. `legal`: a legal form. Neither is significant. */
  kind: 'significant' | 'function' | 'legal';
}

const LEGAL_FORMS: readonly string[] = [
  'eingetragene[rn]? (?:Verein|Genossenschaft)',
  '(?:gemeinnützige )?(?:Gesellschaft )?mit beschränkter Haftung',
  '(?:Anstalt|Körperschaft|Stiftung) (?:des )?(?:öffentlichen|bürgerlichen) Rechts',
  'Gesellschaft bürgerlichen Rechts',
  'Kommanditgesellschaft(?: auf Aktien)?',
  'offene Handelsgesellschaft',
  'A[ck]tien-? ?gesellschaft',
  'Société (?:anonyme|à responsabilité limitée)',
  'UG(?: \\(haftungsbeschränkt\\))?',
  '(?:&|und|u\\.) Co\\.?',
  '(?:g?G(?:es)?\\.? ?)?m\\.? ?b\\.? ?H\\.?',
  'e\\. ?[VGK]\\.?|e[VGK]',
  'A\\. ?-?G\\.|K\\. ?G\\.|S\\. ?A\\.|S\\.p\\.A\\.|S\\.r\\.l\\.|S\\.A\\.R\\.L\\.|[NB]\\. ?V\\.|A/S',
  'g?AG|KGaA|KG|OHG|GbR|SE|SA|SARL|SpA|NV|BV|AB|VVaG|AöR|KdöR|LLC|LLP|plc',
  '(?:Ltd|Inc|Corp)\\.?|Limited|Incorporated|Corporation',
];

// A legal form never opens a name: there „AG“ is an Arbeitsgemeinschaft. A word of plain letters, the usual kind,
// is matched here too, because Unicode properties make an expression many times slower.
const LEGAL_OR_PLAIN = new RegExp(
  `[ ,-]{0,3}(?:(?<=[ ,(-])(${LEGAL_FORMS.join('|')})(?![a-z\\dÀ-ӿ])|([a-z\\dà-öø-ÿß]+)(?=[ ,-]|$))`,
  'iy',
);
const ANY_WORD = /([\p{L}\p{N}\p{M}]+(?:['’][sS]\b|\.)?|[&+%§€@])|./suy;
const SYMBOLS: Readonly<Record<string, string>> = {
  '&': 'und',
  '+': 'und',
  '%': 'prozent',
  '§': 'paragraph',
  '€': 'euro',
  '@': 'at',
};
const FUNCTION = new Set(Object.values(FUNCTION_WORDS).flatMap((list) => [...list]));

/** Spellings of one sound, old and new, German and English. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/([aou])e/g, '$1'],
  [/ph/g, 'f'],
  [/([tr])h/g, '$1'],
  [/[ae][iy]/g, 'ei'],
  [/y/g, 'i'],
  [/c(?=[ei])|tz|z/g, 's'],
  [/ck|c(?!h)/g, 'k'],
  [/(?<=...)our/g, 'or'],
  [/tre(?=s?$)/g, 'ter'],
  [/(?<=gram)me$/g, ''],
  [/(?<=en)t(?=i[ae]l)/g, 's'],
  [/([^aeiou\d])\1+/g, '$1'],
];

function createWord(text: string): Word {
  const lower = SYMBOLS[text] ?? text.toLowerCase().replace(/[.'’]/g, '');
  const plain = lower.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');
  // In a short acronym every letter counts: SSV is not SV.
  const spellings = /^\p{Lu}{2,5}$/u.test(text) ? [] : SPELLINGS;
  const sound = spellings.reduce((word, [pattern, replacement]) => word.replace(pattern, replacement), plain);
  // „A“ and „I“ in capitals may be initials or numbers, and „DAS“ an acronym; „u.“ and „f.“ are „und“ and „für“.
  const isFunction = (FUNCTION.has(lower) && !/^\p{Lu}(?:\.|\p{Lu}+)$|^[AEIO]$/u.test(text)) || /^[ufdv]\.$/.test(text);
  return { text, plain, sound, kind: isFunction ? 'function' : 'significant' };
}

// Names share most of their words, and folding one takes a dozen replacements.
const KNOWN_WORDS_LIMIT = 20_000;
const knownWords = new Map<string, Word>();

function knownWord(text: string): Word {
  let word = knownWords.get(text);
  if (!word) {
    if (knownWords.size >= KNOWN_WORDS_LIMIT) knownWords.clear();
    // A copy, as a slice would keep the whole input alive.
    word = createWord([...text].join(''));
    knownWords.set(word.text, word);
  }
  return word;
}

export function wordsOf(name: string): Word[] {
  const words: Word[] = [];
  const source = nfc(withoutFilingMarks(name));
  for (let at = 0; at < source.length; ) {
    LEGAL_OR_PLAIN.lastIndex = ANY_WORD.lastIndex = at;
    const usual = LEGAL_OR_PLAIN.exec(source);
    const other = usual ? usual[2] : ANY_WORD.exec(source)?.[1];
    if (usual?.[1]) {
      const { text, plain, sound } = knownWord(usual[1]);
      words.push({ text, plain, sound, kind: 'legal' });
    } else if (other) words.push(knownWord(other));
    at = (usual ? LEGAL_OR_PLAIN : ANY_WORD).lastIndex;
  }
  return words;
}

/** The languages that all function words of a name fit; none if it has no such word. */
export function languagesOf(words: readonly Word[]): string[] {
  const hints = words.filter(({ kind, text }) => kind === 'function' && /^\p{L}+$/u.test(text));
  if (hints.length === 0) return [];
  return Object.keys(FUNCTION_WORDS).filter((language) =>
    hints.every(({ text }) => FUNCTION_WORDS[language]?.has(text.toLowerCase())),
  );
}
