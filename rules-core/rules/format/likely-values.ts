// Which codes of a list were meant by a value that is not in it.

import { messages, type Report, type Value } from '../../engine/rule.ts';
import { stateName } from '../../format/countries.ts';
import { type CodeList, isListed, LISTS } from '../../format/lists.ts';
import { editDistance } from '../../names/distance.ts';
import { expandSubfield } from '../../record/build.ts';
import { looseText } from '../../record/names.ts';
import { listing } from '../../wording.ts';

const say = messages({
  only: 'Vorgesehen ist {sample}.',
  choice: 'Möglich sind {codes}.',
  check: 'Prüfen Sie den Code.',
  sample: 'Ein Code sieht so aus: {sample}.',
  unseparated: 'Die Codes {named} sind nicht richtig getrennt.',
  guess: 'Meinen Sie {named}?',
  unlisted: '„{value}“ ist {none}. {advice}',
});

const MOST_GUESSES = 3;
const SHORT_LIST = 15;
const LONGEST_VALUE = 60;

/** `de` for `ger`, `deu` and `de`: the platform knows which codes name one language. */
function languageOf(code: string): string | undefined {
  return /^[a-z]{2,3}$/.test(code) ? Intl.getCanonicalLocales(code)[0] : undefined;
}

let languages: Intl.DisplayNames | undefined;

/** What else people type for a code: its meaning, or its form in another standard. */
function aliasesOf(list: CodeList, code: string): (string | undefined)[] {
  if (list === LISTS.country) return [code.slice('XA-'.length), stateName(code)];
  if (list !== LISTS.language) return [list.labels.get(code)];
  languages ??= new Intl.DisplayNames('de', { type: 'language', fallback: 'none' });
  return [languageOf(code), languages.of(code)];
}

const aliases = new Map<CodeList, ReadonlyMap<string, string>>();

function byAlias(list: CodeList, text: string): string | undefined {
  const known =
    aliases.get(list) ??
    new Map(
      [...list.codes].flatMap((code) =>
        aliasesOf(list, code).flatMap((alias) => (alias ? [[looseText(alias), code] as const] : [])),
      ),
    );
  aliases.set(list, known);
  const other = list === LISTS.language ? languageOf(text) : text.replace(/^x[a-z]-/, '');
  return known.get(text) ?? known.get(other ?? '');
}

/** The code that differs from a text only in case, or in a comma, blank or dash for its own punctuation. */
function respelt(list: CodeList, text: string): string | undefined {
  const forms = [text, text.replace(/\s*,\s*/, '.'), text.replace(/\s*[\s_–-]\s*/g, '-'), text.replace(/\s|\.$/g, '')];
  return [...list.codes].find((code) => forms.includes(code.toLowerCase()));
}

interface Guess {
  /** Several where the value is a list with the wrong separator. */
  codes: readonly string[];
  certain: boolean;
}

function guessesFor({ subfield: { value }, row }: Value, list: CodeList): Guess[] {
  if (value.length > LONGEST_VALUE) return [];
  const text = looseText(value);
  const same = respelt(list, text);
  // Digits with a blank between them may be two numbers.
  if (same) return [{ codes: [same], certain: !/\d\s+\d/.test(value) }];
  const parts = value.split(/\s*[,;/:+\s]\s*/);
  // `6 5` may be the one code 6.5.
  const mayJoin = parts.some((part, at) => list.codes.has(`${parts[at - 1]}.${part}`));
  if (row?.repeats && parts.every((part) => isListed(list, part))) return [{ codes: parts, certain: !mayJoin }];
  const alias = byAlias(list, text);
  if (alias) return [{ codes: [alias], certain: false }];
  const letters = [...value];
  if (row?.repeats && /^[a-z]{2,3}$/.test(value) && letters.every((letter) => list.codes.has(letter)))
    return [{ codes: letters, certain: false }];
  // Among numbers and single letters, every neighbour is as near as the next.
  if (text.length < 3 || list === LISTS.category) return [];
  const near = [...list.codes].filter((code) => editDistance(code.toLowerCase(), text) === 1);
  return near.length > MOST_GUESSES ? [] : near.map((code) => ({ codes: [code], certain: false }));
}

function describe({ codes, form, sample, alsoValid }: CodeList, text: string): string {
  if (codes.size === 1) return say.only({ sample });
  if (codes.size <= SHORT_LIST && !alsoValid) return say.choice({ codes: listing([...codes], 'und') });
  return form.test(text) ? say.check : say.sample({ sample });
}

/** The finding on a value that its list lacks, with what was probably meant. */
export function unlistedReport(value: Value, list: CodeList): Report {
  const { field, subfield } = value;
  const guesses = guessesFor(value, list);
  const several = guesses.find(({ codes }) => codes.length > 1);
  const named = listing(
    guesses.flatMap(({ codes }) => codes),
    several ? 'und' : 'oder',
  );
  const advice = several ? say.unseparated({ named }) : named && say.guess({ named });
  return {
    field,
    subfield,
    message: say.unlisted({ value: subfield.value, none: list.none, advice: advice || describe(list, subfield.value) }),
    fixes: () =>
      guesses.map(({ codes, certain }) => ({
        title: several ? 'Codes trennen' : `In ${codes[0]} ändern`,
        safe: certain,
        changes: expandSubfield(
          field,
          subfield,
          codes.map((code) => ({ code: subfield.code, value: code })),
        ),
      })),
  };
}
