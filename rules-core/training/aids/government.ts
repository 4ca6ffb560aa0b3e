// What the names of parliaments, their committees and diplomatic missions show.
import type { Name } from '../../drafting/facts.ts';
import { isGermanCase } from '../../names/inflection.ts';
import { wordsOf } from '../../names/tokeniser.ts';
import { levelText } from '../../record/names.ts';
import { UNIT_ON_A_SUBJECT } from '../../vocabulary/body-words.ts';
import { GENITIVE_WORDS } from '../../vocabulary/name-words.ts';
import { COUNCILS, MISSIONS, PARLIAMENTS } from '../../vocabulary/organs.ts';
import { AIM, LOCATING_WORDS, STUDIES } from '../../vocabulary/superior-words.ts';

/** No part of a city's preferred name. */
export const CITY_TITLE = /^(?:Freie (?:und )?)?(?:Stadt|Hansestadt|Landeshauptstadt|Bundesstadt) (?=\p{Lu})/u;

/** Where a text names one of the terms, in any German case; the longest term counts. */
function findTerm(text: string, terms: readonly string[]): { at: number; term: string } | undefined {
  const words = wordsOf(text);
  const found = terms.flatMap((term) => {
    const sought = wordsOf(term);
    const at = words.findIndex((_, start) =>
      sought.every(({ plain }, index) => {
        const word = words[start + index]?.plain ?? '';
        return word === plain || isGermanCase(plain, word);
      }),
    );
    return at < 0 ? [] : { at, term };
  });
  return found.sort((a, b) => b.term.length - a.term.length)[0];
}

export const namesParliament = (name: Name): boolean =>
  findTerm(levelText(name), [...PARLIAMENTS, ...COUNCILS]) !== undefined;

export const namesCommittee = (name: Name): boolean =>
  wordsOf(levelText(name)).some(({ plain }) => UNIT_ON_A_SUBJECT.test(plain));

/** „Haushaltsausschuss“ of „Haushaltsausschuss des Deutschen Bundestages“. */
export function withoutParliament(name: string): string | undefined {
  const at = findTerm(name, [...PARLIAMENTS, ...COUNCILS])?.at ?? 0;
  const before = wordsOf(name).slice(0, at);
  const ties = (word: string): boolean => GENITIVE_WORDS.has(word) || LOCATING_WORDS.has(word);
  const tie = before.slice(-3).findLast(({ plain }) => ties(plain));
  if (!tie) return undefined;
  const own = before.slice(0, before.indexOf(tie)).map(({ plain }) => plain);
  // In „Kommission zur Reform des Landtags“ the parliament is the subject.
  const isSubject = AIM.test(own.join(' ')) || STUDIES.test(own.at(-1) ?? '');
  return !isSubject && own.some((word) => UNIT_ON_A_SUBJECT.test(word)) ? name.slice(0, tie.start).trim() : undefined;
}

/** A mission's name without that of its state: „Botschaft“. */
export const missionTerm = (name: Name): string | undefined => findTerm(levelText(name), MISSIONS)?.term;

export const isConsulate = (name: Name): boolean => /[ck]ons[uo]l/i.test(missionTerm(name) ?? '');

/** The city in „Generalkonsulat in Lyon“. An embassy's name seldom gives the country. */
export function hostIn(name: Name): string | undefined {
  const qualifier = name.find(({ code }) => code === 'g')?.value;
  return qualifier ?? (isConsulate(name) ? / (?:in|à) (\p{Lu}.*)$/u.exec(levelText(name))?.[1] : undefined);
}
