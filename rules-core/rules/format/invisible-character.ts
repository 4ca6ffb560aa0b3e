import { spanInValue } from '../../engine/body.ts';
import { always, type Rule, type RuleContext, type Severity } from '../../engine/rule.ts';
import { subfieldInfo } from '../../format/fields.ts';
import {
  describeCharacter,
  isNeededIn,
  plainFormOf,
  SPECIAL_CHARACTERS,
  WITHOUT_WIDTH,
} from '../../record/invisible.ts';
import type { Field, Subfield } from '../../record/model.ts';
import { listing } from '../../wording.ts';

const TAB = '\t';
const SUSPECT = new RegExp(`[${TAB}${SPECIAL_CHARACTERS.source.slice(1)}`);
/** A wider net with few ranges, which is much quicker to test. It lets most Latin text pass, composed or not. */
const BEYOND_LATIN = /[^ -~\u00ae-\u05ff]/;
/** One or more of them, with the blanks around them. */
const STRETCH = new RegExp(`(?: |${SUSPECT.source})+`, 'g');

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
    .replace(STRETCH, (stretch) => {
      const seen = [...stretch].map((character) => (unwanted.includes(character) ? plain(character) : character));
      return seen.join('') === stretch ? stretch : seen.join('').replace(/ +/g, ' ');
    })
    .trim();
}

/** In a code, a number or a date it is wrong; in a name it hinders searching; in a note it does little harm. */
function severityIn(field: Field, { code }: Subfield): Severity {
  const kind = subfieldInfo(field.tag, code)?.kind ?? 'text';
  if (kind === 'text') return 'info';
  return kind === 'name' || kind === 'address' ? 'warning' : 'error';
}

function checkValue({ report }: RuleContext, field: Field, subfield: Subfield): void {
  const { value } = subfield;
  const unwanted = [...new Set(value)].filter((character) => SUSPECT.test(character) && !isNeededIn(value, character));
  const [first] = unwanted;
  if (first === undefined) return;
  const at = value.indexOf(first);
  const safe = !unwanted.some(isDoubtful) && !MAY_SEPARATE.test(value);
  const replaces = unwanted.some((character) => character === TAB || plainFormOf(character));
  const what = unwanted.length > 1 ? 'stehen Zeichen, die' : 'steht ein Zeichen, das';
  const advice = safe
    ? 'Für Suche und Abgleich ist der Text dadurch ein anderer, als er aussieht.'
    : 'Prüfen Sie, was an dieser Stelle stehen sollte.';
  const severity = severityIn(field, subfield);
  report({
    field,
    // Alone, a character without width could not be underlined.
    at: spanInValue(subfield, Math.max(at - 1, 0), Math.min(at + 2, value.length)),
    atMost: severity,
    // Other rules would only call the code unknown.
    misreads: severity === 'error',
    message: `Hier ${what} man leicht übersieht: ${listing(unwanted.slice(0, 5).map(nameOf), 'und')}. ${advice}`,
    fixes: () => [
      {
        title: replaces ? 'Durch gewöhnliche Zeichen ersetzen' : 'Unsichtbare Zeichen entfernen',
        safe,
        changes: [{ kind: 'set-value', subfield, value: asSeen(value, unwanted) }],
      },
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
  watches: { pattern: BEYOND_LATIN, in: 'values' },
  check(context) {
    for (const { field, subfield } of context.sightings)
      if (SUSPECT.test(subfield.value)) checkValue(context, field, subfield);
  },
};
