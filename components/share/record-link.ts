import * as v from 'valibot';
import { LINE_NOTATION_IDS, PROFILES } from '../../rules-core/entries/records.ts';
import { recordTextSchema } from '../storage/schemas.ts';
import { type LinkFormat, RECORD_LINK_HEAD } from './link.ts';

export const LINK_NOTATION_IDS = [...LINE_NOTATION_IDS, 'pica-plus', 'marcxml'] as const;

const sharedRecordSchema = v.object({
  text: recordTextSchema,
  notation: v.picklist(LINK_NOTATION_IDS),
  profile: v.picklist(PROFILES),
  /** Whether an example applies all rules instead of those of its page. */
  allRules: v.optional(v.boolean()),
});

export type SharedRecord = v.InferOutput<typeof sharedRecordSchema>;

/** An edited record, for /beispiele/<id>/ and /werkbank/. */
export const RECORD_LINK: LinkFormat<SharedRecord> = {
  ...RECORD_LINK_HEAD,
  parse: v.parser(sharedRecordSchema),
};
