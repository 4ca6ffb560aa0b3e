// The one reader of a name's text. Numberings, superiors, the comparison and the aids all build on its tokens.
import { nfc } from '../record/names.ts';
import { plainText } from './plain.ts';

export class NameToken {
  /** As written, with its full stop. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Counts up at each comma, bracket, quotation mark or dash. */
  readonly clause: number;
  /** False for a hyphen, a slash or a symbol. */
  readonly isWord: boolean;
  #plain: string | undefined;

  constructor(written: string, start: number, clause: number, isWord: boolean) {
    this.text = nfc(written);
    this.start = start;
    this.end = start + written.length;
    this.clause = clause;
    this.isWord = isWord;
  }

  /** Lower case, without accents, apostrophes and the closing full stop. */
  get plain(): string {
    this.#plain ??= plainText(this.text).replace(/\.$|['’]/g, '');
    return this.#plain;
  }
}

/** All letters; Unicode properties are slower. */
const LETTERS = '[\\dA-Za-zªºÀ-ÖØ-öø-\\u1fff\\u2c00-\\u2dff\\u3040-\\ufe2f\\uff10-\\uffef]+';
/** „l’“, „dell’“ */
const ELIDED = /(?:[DdLl]|(?:[Dd][ae]|[Aa]|[Nn]e|[Ss]u)ll)(?=['’])/.source;
/** An apostrophe stays in a word, and so does a stop between small letters: „ver.di“. */
const INNER_MARK = /['’]|(?<=[a-z]{2})\.(?=[a-z]{2})/.source;
/** A comma between digits ends no clause: „2,4“. */
const CLAUSE_END = /[;()„“”«»"]|(?<!\d)[,:]|[,:](?!\d)|(?<=\s)[-–](?=\s)/.source;
const TOKEN = new RegExp(
  `(${ELIDED}|${LETTERS}(?:(?:${INNER_MARK})${LETTERS})*\\.?)|(${CLAUSE_END})|[^\\s\\u0098\\u009c]`,
  'g',
);

export function tokensOf(name: string): NameToken[] {
  const tokens: NameToken[] = [];
  let clause = 0;
  for (let match = TOKEN.exec(name); match; match = TOKEN.exec(name)) {
    const { 0: text, 1: word, 2: clauseEnd, index } = match;
    if (clauseEnd) clause += 1;
    else tokens.push(new NameToken(text, index, clause, word !== undefined));
  }
  return tokens;
}

/** The words, and the symbols that stand for one. */
export function wordsOf(name: string): NameToken[] {
  return tokensOf(name).filter(({ text, isWord }) => isWord || '&+%§€@'.includes(text));
}

/** Tokens that touch are one: „Infanterie-Regiment“, „e.V.“, „Nr.3“. */
export function compoundsOf(name: string): NameToken[] {
  const tokens = tokensOf(name);
  let first: NameToken | undefined;
  return tokens.flatMap((token, index) => {
    if (tokens[index - 1]?.end !== token.start) first = token;
    if (!first || tokens[index + 1]?.start === token.end) return [];
    return first === token ? token : new NameToken(name.slice(first.start, token.end), first.start, token.clause, true);
  });
}
