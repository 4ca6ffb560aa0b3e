// A record in plain German, field by field.
export { explainRecords, type FieldExplanation } from '../explain/explain.ts';
export { introductionTo } from '../explain/introduction.ts';
export type { Phrase } from '../explain/phrase.ts';
