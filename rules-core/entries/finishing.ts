// What stands between a record without findings and a finished one.
export { missingFields } from '../finishing/missing-fields.ts';
export { openQuestions } from '../finishing/open-questions.ts';
