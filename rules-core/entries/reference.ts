// What the reference pages tell: term lists and official links.
export { FUNCTION_WORDS } from '../vocabulary/name-words.ts';
export { OFFICIAL_PAGES, OLD_RULES_URL, officialUrl } from '../vocabulary/official.ts';
export { EXECUTIVE_TERMS, NAMED_ORGANS, type OrganLevel } from '../vocabulary/organs.ts';
export { newUsageNote, OLD_USAGE_NOTE } from '../vocabulary/usage-notes.ts';
