import {
  always,
  messages,
  newValue,
  type Rule,
  type RuleContext,
  type Severity,
  type Value,
} from '../../engine/rule.ts';
import {
  describeCharacter,
  isNeededIn,
  plainFormOf,
  SPECIAL_CHARACTERS,
  WITHOUT_WIDTH,
} from '../../record/invisible.ts';
import { spanInValue } from '../../record/model.ts';
import { listing } from '../../wording.ts';

const say = messages({
  one: 'Hier steht ein Zeichen, das man leicht übersieht: {names}. {advice}',
  several: 'Hier stehen Zeichen, die man leicht übersieht: {names}. {advice}',
  hinders: 'Für Suche und Abgleich ist der Text dadurch ein anderer, als er aussieht.',
  lost: 'Prüfen Sie, was an dieser Stelle stehen sollte.',
});

const TAB = '\t';
const SUSPECT = new RegExp(`[${TAB}${SPECIAL_CHARACTERS.source.slice(1)}`);

/** A wider net that is much quicker to test. */
const BEYOND_LATIN = /[^ -~\u00ae-\u05ff]/;
/** One or more of them, with the blanks around them. */
const RUN = new RegExp(`(?: |${SUSPECT.source})+`, 'g');

function nameOf(character: string): string {
  const { name, code } = describeCharacter(character);
  return `${character === TAB ? 'Tabulator' : name} (${code})`;
}

/** A tab may stand for a subfield mark, and a control character for a letter or a dash that was lost. */
const isDoubtful = (character: string): boolean => describeCharacter(character).look === 'control';

/** A soft hyphen outside a word may be a dash, and what has no width may part two numbers or two words. */
const MAY_SEPARATE = new RegExp(
  String.raw`(?<![\p{L}\p{M}])\u00ad|\u00ad(?!\p{Ll})|\d[${WITHOUT_WIDTH}]+\d|\p{Ll}[${WITHOUT_WIDTH}]+\p{Lu}`,
  'u',
);

/** The value as it looks, without leaving two blanks where one was seen. */
function asSeen(value: string, unwanted: readonly string[]): string {
  const plain = (character: string): string => (character === TAB ? ' ' : plainFormOf(character));
  return value
    .replace(RUN, (run) => {
      const seen = [...run].map((character) => (unwanted.includes(character) ? plain(character) : character));
      return seen.join('') === run ? run : seen.join('').replace(/ +/g, ' ');
    })
    .trim();
}

/** In a code, a number or a date it is wrong; in a name it hinders searching; in a note it does little harm. */
const SEVERITY_IN: Partial<Record<string, Severity>> = { text: 'info', name: 'warning', address: 'warning' };

function checkValue({ report }: RuleContext, { field, subfield, row }: Value): void {
  const { value } = subfield;

  const unwanted = [...new Set(value)].filter((character) => SUSPECT.test(character) && !isNeededIn(value, character));
  const [first] = unwanted;
  if (first === undefined) return;
  const at = value.indexOf(first);
  const safe = !unwanted.some(isDoubtful) && !MAY_SEPARATE.test(value);
  const replaces = unwanted.some((character) => character === TAB || plainFormOf(character));
  const names = listing(unwanted.slice(0, 5).map(nameOf), 'und');
  const advice = safe ? say.hinders : say.lost;
  const severity = SEVERITY_IN[row?.kind ?? 'text'] ?? 'error';
  report({
    field,
    // Alone, a character without width could not be underlined.
    at: spanInValue(subfield, Math.max(at - 1, 0), Math.min(at + 2, value.length)),
    atMost: severity,
    // Other rules would only call the code unknown.
    misreads: severity === 'error',
    message: (unwanted.length > 1 ? say.several : say.one)({ names, advice }),
    fixes: () => [
      newValue(subfield, asSeen(value, unwanted), {
        title: replaces ? 'Durch gewöhnliche Zeichen ersetzen' : 'Unsichtbare Zeichen entfernen',
        safe,
      }),
    ],
  });
}

/** A value holds an invisible character, an odd blank or a ligature that its script does not need. */
export const invisibleCharacter: Rule = {
  id: 'invisible-character',
  topic: 'format',
  title: 'Unsichtbares Zeichen oder Ligatur',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn das Zeichen nicht für einen Buchstaben, einen Strich oder eine Lücke stehen kann',
  matching: BEYOND_LATIN,
  checkValue,
};
