// A record in plain German, field by field.
export { explainRecords, type FieldExplanation } from '../explain/explain.ts';
export type { Phrase } from '../explain/phrase.ts';
