// An edit of an example lasts as long as its tab.
import * as v from 'valibot';
import { PROFILES } from '../../rules-core/entries/records.ts';
import { lineNotationSchema, writtenTextSchema } from '../storage/schemas.ts';

const focusSchema = v.union([
  v.object({ from: v.number(), to: v.number() }),
  /** A link or button, by its text and its place among those with that text. */
  v.object({ control: v.string(), place: v.number() }),
]);
const editSchema = v.object({
  source: writtenTextSchema(lineNotationSchema),
  profile: v.picklist(PROFILES),
  allRules: v.boolean(),
  /** Where the focus was when the page was left: a selection in the record, or a control. */
  focus: v.optional(focusSchema),
});

export type KeptEdit = v.InferOutput<typeof editSchema>;
export type KeptFocus = v.InferOutput<typeof focusSchema>;

export function readEdit(data: unknown): KeptEdit | undefined {
  return v.is(editSchema, data) ? (data as KeptEdit) : undefined;
}
