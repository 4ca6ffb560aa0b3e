// The stored form of the workbench. Browsers hold it for ever: a change needs a new version and a reader for this one.

import * as v from 'valibot';
import { type NotationId, PROFILES } from '../../../rules-core/entries/records.ts';
import { writtenText } from '../../editor/edited-text.ts';
import { asLineNotation } from '../../editor/written-text.ts';
import { lineNotationSchema, writtenTextSchema } from '../../storage/schemas.ts';
import { createStore } from '../../storage/store.ts';
import { newSheet, type Sheet } from './sheets.ts';

// A notation is only a hint for the detection, so an unknown one does no harm.
const textSchema = writtenTextSchema(v.custom<NotationId>((data) => typeof data === 'string'));
const sheetSchema = v.intersect([
  textSchema,
  v.object({
    id: v.string(),
    title: v.string(),
    /** The notation that it was switched to since it was written. */
    shownIn: v.fallback(v.optional(lineNotationSchema), undefined),
    /** The text that its edits started from. */
    received: v.fallback(v.optional(textSchema), undefined),
    profile: v.picklist(PROFILES),
    edited: v.boolean(),
  }),
]);
const schema = v.object({ active: v.string(), sheets: v.array(sheetSchema) });

export type SavedSheet = v.InferOutput<typeof sheetSchema>;
export type SavedSheetSet = v.InferOutput<typeof schema>;

export const parseSheetSet = v.parser(schema);

export function toSaved({ id, title, profile, edited, content }: Sheet): SavedSheet {
  const written = writtenText(content);
  const shown = content.view.notation.id;
  return {
    ...written,
    id,
    title,
    shownIn: shown === written.notation ? undefined : asLineNotation(shown),
    received: content.history.present.received,
    profile,
    edited,
  };
}

export function fromSaved(saved: SavedSheet): Sheet {
  return { ...newSheet(saved, saved.id), edited: saved.edited };
}

export const sheetStore = createStore({ name: 'werkbank', version: 1, parse: parseSheetSet });

/** The id of the sheet in front, so that each window opens its own again. */
export const activeSheetStore = createStore({
  name: 'werkbank-reiter',
  version: 1,
  parse: v.parser(v.string()),
  perTab: true,
});
