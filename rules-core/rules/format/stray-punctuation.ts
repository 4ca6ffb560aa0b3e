import { always, messages, type Rule, type Value } from '../../engine/rule.ts';
import { holdsBodyName, TAG } from '../../format/fields.ts';
import { nameParts } from '../../record/names.ts';
import { type Damage, inName, isWording, reportingFirst } from './damage.ts';

const say = messages({
  nothing: '„{text}“ enthält weder Buchstaben noch Ziffern. Prüfen Sie, ob hier etwas einzutragen ist.',
  atEnd: 'Am Ende steht „{text}“. Entfernen Sie das Zeichen, oder ergänzen Sie, was danach fehlt.',
  atStart: 'Am Anfang steht „{text}“. Entfernen Sie das Zeichen, oder ergänzen Sie, was davor fehlt.',
  doubled: 'In „{text}“ folgen Satzzeichen aufeinander. Prüfen Sie, ob eines genügt.',
  blank: 'Bei „{text}“ steht ein Leerzeichen zu viel oder zu wenig.',
  empty: '„{text}“ umschließt nichts. Entfernen Sie die Zeichen, oder ergänzen Sie, was dazwischen fehlt.',
  foreign: '„{text}“ ist in einem Namen ungewöhnlich. Prüfen Sie, ob das Zeichen dazugehört.',
  cutOff: 'Der Name endet mit „{text}“. Prüfen Sie, ob danach etwas fehlt.',
});

const CUT_OFF = / (?:und|oder|für|der|des|von|zur|zum|and|of|for|the)$/g;

const BLANK_AT_SIGN = / , ?|,(?<=\p{L}{2},)(?=\p{L}{2})| \.(?<=\p{L} \.)(?= )|\( | \)/u;
const BLANK_AT_DASH = / -(?<=\p{L}{4} -)(?<! oder -| sowie -)(?=\p{Lu}\p{Ll})/u;

const removal = { title: 'Zeichen entfernen', to: () => '' };

/** A variant may invert a name: „Meuron, Herzog &“, „Heimatkunde, Verein für“. */
const mayBeInverted = ({ field, subfield }: Value): boolean =>
  field.tag === TAG.variant && subfield.value.includes(',');

/** A time may be open: „1961-“. */
function endsName({ 0: text, index, input }: RegExpExecArray, value: Value): boolean {
  if (value.row?.kind !== 'name') return text === ':';
  if (/[&–-]/.test(text)) return /[\p{L}\p{M}]/u.test(input.charAt(index - 1)) && !mayBeInverted(value);
  // „bpb:“ is a logo.
  return !text.includes(':') || index > 5;
}

/** Before a unit, a full stop is `display-form`'s. */
const endsWholeName = (_: unknown, { field, subfield }: Value): boolean =>
  holdsBodyName(field.tag) && nameParts(field).at(-1) === subfield;

/** A lookbehind follows the sign, so that it is not tried at every letter. */
const KINDS: readonly Damage[] = [
  {
    pattern: /^[\s!-/:-?_–…]+$/g,
    holds: (_, { row }) => row?.code === 'a',
    message: say.nothing,
  },
  { pattern: /(?<![ ,;]) ?[,;]+$/g, message: say.atEnd, mend: removal },
  { pattern: / ?[:/\\|_#^~=´`–-]$| [&*.]$/g, holds: endsName, message: say.atEnd, mend: removal },
  // A word as long as this is seldom an abbreviation, except in a variant.
  {
    pattern: /\.$(?<=\p{L}\p{Ll}{6}\.)/gu,
    holds: (match, value) => endsWholeName(match, value) && value.field.tag === TAG.preferredName,
    message: say.atEnd,
    mend: removal,
  },
  {
    pattern: CUT_OFF,
    holds: (match, value) => endsWholeName(match, value) && !mayBeInverted(value),
    message: say.cutOff,
  },
  { pattern: /^(?:[,;|\\´`^=]+|:(?!\p{Ll})|[.*•·/–-] (?!\d))/gu, message: say.atStart, mend: removal },
  { pattern: /\(\??\)|\[\]|""|„“/g, holds: inName, message: say.empty, mend: removal },
  {
    pattern: /[,;] ?[,;]+|,\.(?!\.)|\.\.(?<!\.{3})(?!\.)|--(?<=[a-z]--)(?=[A-Za-z])|::/g,
    // In a note, an abbreviation may end a sentence.
    holds: ([text], { row }) => row?.kind === 'name' || text !== '..',
    message: say.doubled,
    mend: { title: 'Auf ein Zeichen kürzen', to: (text) => text.charAt(0) },
  },
  {
    pattern: new RegExp(`${BLANK_AT_SIGN.source}|${BLANK_AT_DASH.source}`, 'gu'),
    holds: inName,
    message: say.blank,
    mend: { title: 'Leerzeichen berichtigen', to: (text) => (text === ' -' ? ' - ' : text.trim().replace(',', ', ')) },
  },
  { pattern: /\\[nrt]|[´`](?<=\p{L}.)(?=s\b)|[®™]|\p{Emoji_Presentation}/gu, holds: inName, message: say.foreign },
];

/** Any character but a letter of German, a digit, a blank, or a comma or hyphen between words. */
const ODD = /[^A-Za-z\d ÄÖÜäöüß](?<![a-zß],(?= [A-Za-z])|[A-Za-zß]-(?=[A-Za-z]))/;

/** A wider net than the kinds' patterns, and much quicker. Joined, those for an end would be tried everywhere. */
const SUSPECTS: readonly RegExp[] = [
  /^[!-/:-?\\-`|–…•·]/,
  /[,;:/|_#^~=–&*-]$|\.$(?<=[a-zß-ÿ]{6}\.| \.)/,
  / [,.)]| -[A-Z]|[,;][^ ]|[,;] [,;]|[.:][.:]|--|\([ ?)]|\[\]|""|„“/,
  /[\\´`®™\u2600-\u27bf\ud83c-\ud83e]/,
];

const isSuspect = (text: string): boolean =>
  text.search(CUT_OFF) >= 0 || (ODD.test(text) && SUSPECTS.some((suspect) => suspect.test(text)));

/** Punctuation stands where it joins or parts nothing. */
export const strayPunctuation: Rule = {
  id: 'stray-punctuation',
  topic: 'format',
  title: 'Verirrtes Satzzeichen',
  severity: always('info'),
  source: 'format',
  visits: isWording,
  checkValue: reportingFirst(KINDS, { isSuspect }),
};
