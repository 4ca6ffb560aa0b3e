// The German meanings of the long code lists. The checker does not load this.
import { iso6392 } from 'iso-639-2';
import { categoryMeaning } from './category-meanings.ts';
import { countryMeaning } from './country-meanings.ts';
import { type CodeList, LISTS } from './lists.ts';
import type { ValueInfo } from './values.ts';

const languages = new Intl.DisplayNames('de', { type: 'language', fallback: 'none' });
const scripts = new Intl.DisplayNames('de', { type: 'script', fallback: 'none' });

/** The platform has no German name for some families of languages; these keep the standard's English one. */
function languageMeaning(code: string): string | undefined {
  const entry = iso6392.find(({ iso6392B }) => iso6392B === code);
  return languages.of(entry?.iso6391 ?? code) ?? entry?.name;
}

const LONG: ReadonlyMap<CodeList, (code: string) => string | undefined> = new Map([
  [LISTS.country, countryMeaning],
  [LISTS.category, categoryMeaning],
  [LISTS.language, languageMeaning],
  [LISTS.script, (code: string) => scripts.of(code)],
]);

const worked = new Map<CodeList, readonly ValueInfo[]>();

export function valuesOfLongList(list: CodeList): readonly ValueInfo[] {
  const values = worked.get(list) ?? [...list.codes].map((code) => ({ code, label: LONG.get(list)?.(code) ?? code }));
  worked.set(list, values);
  return values;
}
