import { always, messages, type Rule } from '../../engine/rule.ts';
import { plainText } from '../../names/plain.ts';
import { nfc } from '../../record/names.ts';
import { isBodyWord } from '../../vocabulary/body-words.ts';
import { ANY_FUNCTION_WORD } from '../../vocabulary/name-words.ts';
import { type Damage, isWording, reportingFirst } from './damage.ts';

const say = messages({
  twice: 'In „{text}“ steht dasselbe zweimal. Entfernen Sie die Wiederholung.',
  maybe: 'In „{text}“ steht dasselbe zweimal. Entfernen Sie die Wiederholung, wenn sie nicht so gemeint ist.',
});

const WORDS_TWICE = /(?<![^ ])([^ ]+(?: [^ ]+)??) \1(?![^ ,;.)])/g;
/** Shorter words are doubled on purpose: „Baden Baden“, „Duran Duran“. */
const LONG_WORD = 7;
/** These may follow themselves anywhere: „Oh la la“, „nous nous“, „a a“ in initials. */
const MAY_REPEAT = /^(?:la|da|do|no|na|.)$/;

/** „der Verein, der der Stadt gehört“ is right. */
function isSmallWord({ 1: word = '', index, input }: RegExpExecArray): boolean {
  const mayOpenClause =
    /^d(?:e[mnr]|ie|as)$/.test(word) && /, (?:\S+ )?$/.test(input.slice(Math.max(index - 12, 0), index));
  return ANY_FUNCTION_WORD.has(nfc(word)) && !MAY_REPEAT.test(word) && !mayOpenClause;
}

const isLong = ({ 1: words = '' }: RegExpExecArray): boolean =>
  /\p{L}{3}/u.test(words) &&
  // „Museum, Houston, Houston, TX“
  !words.endsWith(',') &&
  (nfc(words).length >= LONG_WORD || isBodyWord(plainText(words)) || /^\p{Ll}+ /u.test(words));

const mend = { title: 'Wiederholung entfernen', to: (text: string) => text.slice(0, text.length / 2) };

const KINDS: readonly Damage[] = [
  { pattern: WORDS_TWICE, holds: isSmallWord, message: say.twice, mend },
  { pattern: WORDS_TWICE, holds: isLong, atMost: 'info', message: say.maybe, mend },
  { pattern: /^(.{7,300}) ?\1$/g, holds: isLong, atMost: 'info', message: say.maybe, mend },
];

const START = 4;
/** A word comes again, perhaps with a small one before it. */
const WORD_AGAIN = /( (?:[a-zü]+ )?[^ ]+)\1/;

const isSuspect = (text: string): boolean => text.includes(text.slice(0, START), START) || WORD_AGAIN.test(text);

/** A word, some words or a whole value were typed or pasted twice. */
export const repeatedWord: Rule = {
  id: 'repeated-word',
  topic: 'format',
  title: 'Wort doppelt',
  severity: always('warning'),
  source: 'format',
  visits: isWording,
  checkValue: reportingFirst(KINDS, { isSuspect }),
};
