// The meanings of countries, subject categories, languages and scripts. An editor loads them on demand.
export { valuesOfLongList } from '../format/meanings.ts';
