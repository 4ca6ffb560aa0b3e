import { fold, stem } from './fold.ts';

/** A word, number, subfield mark, sign or document number, with its place in the text. */
export interface TextWord {
  from: number;
  to: number;
  key: string;
  stem: string;
  /** Numbers, marks and very short words are never inflected or split. */
  exact: boolean;
  /** Whether it may be a German compound, whose later parts are words of their own. */
  compound: boolean;
  /** What else stands for it: `609,3` for `609,2-3`. */
  aliases: string[];
}

const MARK = /\$\$?[a-z\d]/;
/** A link is `!…!` or holds a number. The `@` of `002@` is part of a tag, and `$` and `!` count only alone. */
const SIGN = /(?<!\d)@|%%|^\$\$?$|^!$|<<(?:(?:…|\.{3})?>>)?|>>|!(?:…|\.{3}|idn|ppn)?!|!(?=\d+x?!)/;
/** Pagefind drops punctuation, so a sign is indexed under a name, which its first character gives. */
const SIGN_KEYS: Readonly<Record<string, string>> = {
  $: '$',
  '@': '$at',
  '%': '$script',
  '<': '$skip',
  '>': '$skip',
  '!': '$link',
};
const DOCUMENT = /(?:eh[ -]?k|[ak])[ -]?\d+(?![.,]?\d)/;
const NUMBER = /\d+(?:[.,-]\d+)*(?:-?x(?!\p{L}))?/u;
const LETTERS = /[\p{L}\p{M}]+/u;
const WORD = new RegExp(
  `(${MARK.source})|(${DOCUMENT.source})|(${NUMBER.source})|(${SIGN.source})|${LETTERS.source}`,
  'giu',
);

const ADJECTIVE = /(?:isch|lich|ig)(?:e[mnrs]?)?$/;
const LONGEST_RANGE = 20;

/** The paragraphs of a range, and the rules above a rule: `11.2.2` holds `11.2.2.14`. */
function numberAliases(key: string): string[] {
  const [, rule, first, last] = /^(.+\.)(\d+)-(\d+)$/.exec(key) ?? [];
  if (rule) {
    const length = Math.min(Number(last) - Number(first) + 1, LONGEST_RANGE);
    return [...numberAliases(rule + first), ...Array.from({ length }, (_, step) => rule + (Number(first) + step))];
  }
  if (/^\d{4}-\d{4}$/.test(key)) return key.split('-');
  if (key.includes('-')) return [key.replaceAll('-', ''), key.slice(0, key.indexOf('-'))];
  return [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index));
}

function exactWord(key: string, aliases: string[] = []): Omit<TextWord, 'from' | 'to'> {
  return { key, stem: key, exact: true, compound: false, aliases };
}

// Texts share most of their words, and folding one takes some twenty replacements.
const knownForms = new Map<string, Pick<TextWord, 'key' | 'stem'>>();

function foldedWord(word: string): Pick<TextWord, 'key' | 'stem'> {
  const known = knownForms.get(word);
  if (known) return known;
  const key = fold(word);
  const forms = { key, stem: stem(key) };
  knownForms.set(word, forms);
  return forms;
}

function describe([text, mark, document, number, sign]: RegExpExecArray): Omit<TextWord, 'from' | 'to'> {
  const lower = text.toLowerCase();
  if (mark) return exactWord(lower.slice(-2));
  if (sign) return exactWord(SIGN_KEYS[sign.charAt(0)] ?? sign);
  if (document) {
    const key = lower.replace(/[ -]/g, '');
    return exactWord(key, key.startsWith('eh') ? ['eh', 'k', key.slice(2)] : []);
  }
  if (number) {
    const key = lower.replaceAll(',', '.');
    return exactWord(key, numberAliases(key));
  }
  const { key, stem } = foldedWord(text);
  if (text.normalize().length < 3) return exactWord(key);
  return { key, stem, exact: false, compound: text !== lower && !ADJECTIVE.test(key), aliases: [] };
}

/** Cuts a text into words. `$4adue` is two of them; `K 12`, `EH-K-12` and `11.2.2.14` are one each. */
export function wordsOf(text: string): TextWord[] {
  const words = [...text.replace(/[‐‑–]/g, '-').matchAll(WORD)].map((match) => ({
    from: match.index,
    to: match.index + match[0].length,
    ...describe(match),
  }));
  words.forEach((word, index) => {
    const next = words[index + 1];
    // „Universitäts-Frauenklinik“ is also written as one word.
    if (next && !word.exact && !next.exact && text.slice(word.to, next.from) === '-')
      word.aliases.push(word.key + next.key);
  });
  return words;
}
