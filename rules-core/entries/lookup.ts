// What is asked of the GND's search service, and what its answers mean. The network itself is the site's.
export { checkLinks } from '../lookup/check-links.ts';
export { type FoundRecord, readSruAnswer } from '../lookup/found.ts';
export { type Link, linkEdits, linksIn } from '../lookup/links.ts';
export {
  lobidSearchUrl,
  nameQuery,
  numberQuery,
  type RecordNumber,
  type RecordType,
  searchWords,
} from '../lookup/queries.ts';
export { resolveNumber } from '../lookup/resolve.ts';
export { type TypedNumber, typedNumber } from '../lookup/typed-number.ts';
export { recordUrl } from '../vocabulary/official.ts';
