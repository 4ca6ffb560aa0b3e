import { always, messages, type Rule } from '../../engine/rule.ts';
import { codePointOf } from '../../record/invisible.ts';
import { type Damage, inName, isWordingOrAddress, reportingFirst } from './damage.ts';

const say = messages({
  lookalike: 'In „{text}“ steht ein Buchstabe einer anderen Schrift ({code}). Die Suche findet das Wort so nicht.',
  mixed: 'In „{text}“ stehen lateinische und kyrillische Buchstaben. Prüfen Sie die Schreibweise.',
  digit: 'In „{text}“ steht eine Ziffer zwischen Buchstaben. Prüfen Sie, ob ein Buchstabe gemeint ist.',
});

/** Letters that look alike stand at the same place; a blank where a script has none. */
const LATIN = 'aceijopsxyvëïöäABCEHIJKMNOPSTXYZ';
const CYRILLIC = 'асеіјорѕху ёїӧӓАВСЕНІЈКМ ОРЅТХУ ';
const GREEK = '     ο    ν    ΑΒ ΕΗΙ ΚΜΝΟΡ ΤΧΥΖ';

const SCRIPTS = [
  { letter: /\p{sc=Latin}/u, alike: LATIN },
  { letter: /\p{sc=Cyrillic}/u, alike: CYRILLIC },
  { letter: /\p{sc=Greek}/u, alike: GREEK },
];

/** The word in the script that most of it has, if all its other letters look like letters of that one. */
function inOneScript(word: string): string | undefined {
  const letters = [...word];
  const rewritten = SCRIPTS.map(({ letter, alike }) => ({
    own: letters.filter((one) => letter.test(one)).length,
    letters: letters.map((one) => {
      const other = SCRIPTS.find((script) => script.letter.test(one));
      return !other || letter.test(one) ? one : (alike[other.alike.indexOf(one)] ?? ' ');
    }),
  }));
  const fitting = rewritten.filter(({ own, letters }) => own > 0 && !letters.includes(' '));
  return fitting.sort((a, b) => b.own - a.own)[0]?.letters.join('');
}

function lookalike({ text }: { text: string }): string {
  const meant = [...(inOneScript(text) ?? '')];
  return say.lookalike({ text, code: codePointOf([...text].find((one, at) => one !== meant[at]) ?? '') });
}

const isLatin = (text: string): boolean =>
  text.replace(/[^A-Za-z]/g, '').length > text.replace(/[^\u0370-\u04ff]/g, '').length;

/** The words around must bear out the script that the word would get. */
function hasLookalike({ 0: word, index, input }: RegExpExecArray): boolean {
  const meant = /[A-Za-z]/.test(word) && /[\u0370-\u04ff]/.test(word) && inOneScript(word);
  return Boolean(meant && isLatin(meant) === isLatin(input.slice(Math.max(index - 30, 0), index + word.length + 30)));
}

const WORD = /[\p{L}\p{M}]+/gu;

const KINDS: readonly Damage[] = [
  {
    pattern: WORD,
    holds: hasLookalike,
    message: lookalike,
    mend: { title: 'In einer Schrift schreiben', to: inOneScript },
  },
  {
    // Transliterations keep the soft and the hard sign, and science its Greek letters: „μTAS“.
    pattern: WORD,
    holds: ([word]) => /[A-Za-z]/.test(word) && /(?![ъь])\p{sc=Cyrillic}/u.test(word),
    atMost: 'info',
    message: say.mixed,
  },
  {
    // „Jugend4you“ and „b2b“ are meant.
    pattern: /(?<!\p{L})\p{L}+[01]\p{Ll}+/gu,
    holds: (match, value) => inName(match, value) && match[0].length > 3,
    atMost: 'info',
    message: say.digit,
  },
];

/** A word holds a letter of another script, or a digit for a letter. */
export const mixedScript: Rule = {
  id: 'mixed-script',
  topic: 'format',
  title: 'Fremdes Zeichen im Wort',
  severity: always('warning'),
  source: 'format',
  visits: isWordingOrAddress,
  matching: /[\u0370-\u04ff]|[01][a-zäöü]/,
  checkValue: reportingFirst(KINDS),
};
