import type { Facts } from '../../drafting/facts.ts';

/** One or more records that an aid proposes. */
export interface Proposal {
  title: string;
  text: string;
  /** What a single record was drafted from, for a page that goes on to a whole record. */
  facts?: Facts;
}
