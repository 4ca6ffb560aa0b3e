import { always, messages, type Rule, type Value } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { ANY_FUNCTION_WORD } from '../../vocabulary/name-words.ts';
import { type Damage, inName, isWordingOrAddress, reportingFirst } from './damage.ts';

const say = messages({
  nothing: '„{text}“ enthält weder Buchstaben noch Ziffern. Prüfen Sie, ob hier etwas einzutragen ist.',
  atEnd: 'Am Ende steht „{text}“. Entfernen Sie das Zeichen, oder ergänzen Sie, was danach fehlt.',
  atStart: 'Am Anfang steht „{text}“. Entfernen Sie das Zeichen, oder ergänzen Sie, was davor fehlt.',
  doubled: 'In „{text}“ folgen Satzzeichen aufeinander. Prüfen Sie, ob eines genügt.',
  blank: 'Bei „{text}“ steht ein Leerzeichen zu viel oder zu wenig.',
  broken: '„{text}“ sieht aus wie ein Wort, das am Zeilenende getrennt war. Prüfen Sie die Schreibweise.',
});

const removal = { title: 'Zeichen entfernen', to: () => '' };

/** A variant may invert a name („Meuron, Herzog &“), and a time may be open („1961-“). */
function endsName({ 0: text, index, input }: RegExpExecArray, { field, row }: Value): boolean {
  if (row?.kind !== 'name') return false;
  if (/[&–-]/.test(text))
    return /[\p{L}\p{M}]/u.test(input.charAt(index - 1)) && !(field.tag === TAG.variant && input.includes(','));
  // „bpb:“ is a logo.
  return !text.includes(':') || index > 5;
}

const KINDS: readonly Damage[] = [
  {
    pattern: /^[\s!-/:-?_–…]+$/g,
    holds: (_, { row }) => row?.code === 'a',
    message: say.nothing,
  },
  { pattern: /(?<![ ,;]) ?[,;]+$/g, message: say.atEnd, mend: removal },
  { pattern: / ?[:/\\|_#^~=´`–-]$| [&*.]$/g, holds: endsName, message: say.atEnd, mend: removal },
  { pattern: /^(?:[,;:|\\´`^=]+|[.*•·/–-] (?!\d))/g, message: say.atStart, mend: removal },
  {
    pattern: /[,;] ?[,;]+|,\.(?!\.)|(?<!\.)\.\.(?!\.)/g,
    // In a note, an abbreviation may end a sentence.
    holds: ([text], { row }) => row?.kind === 'name' || (row?.kind === 'text' && text !== '..'),
    message: say.doubled,
    mend: { title: 'Auf ein Zeichen kürzen', to: (text) => text.charAt(0) },
  },
  {
    pattern: / , ?|(?<=\p{L}{2}),(?=\p{L}{2})|(?<=\p{L}) \.(?= )|\( | \)/gu,
    holds: inName,
    message: say.blank,
    mend: { title: 'Leerzeichen berichtigen', to: (text) => text.trim().replace(',', ', ') },
  },
  {
    // „Kunst- und Musikschule“, „Land- sowie Forstwirtschaft“
    pattern: /(?<!\p{L})\p{L}{2,}- (\p{Ll}{4,})(?![\p{L}\p{M}.])/gu,
    holds: (match, value) =>
      inName(match, value) && !ANY_FUNCTION_WORD.has(match[1] ?? '') && !/(?:e|en|er|es)$/.test(match[0]),
    message: say.broken,
    mend: { title: 'Zusammenschreiben', to: (text) => text.replace('- ', '') },
  },
];

/** Punctuation stands where it joins or parts nothing. */
export const strayPunctuation: Rule = {
  id: 'stray-punctuation',
  topic: 'format',
  title: 'Verirrtes Satzzeichen',
  severity: always('info'),
  source: 'format',
  visits: isWordingOrAddress,
  matching: /^[!-/:-?\\-`|´–…•·]|[,;:/\\|_#^~=´`–&*-]$| [,.)]|[,;][^ ]|[,;] [,;]|\.\.|- |\( /,
  checkValue: reportingFirst(KINDS),
};
