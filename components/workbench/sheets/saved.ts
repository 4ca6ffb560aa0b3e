// The stored form of the workbench. Browsers hold it for ever: a change needs a new version and a reader for this one.

import * as v from 'valibot';
import { type NotationId, PROFILES } from '../../../rules-core/entries/records.ts';
import { lineNotationSchema } from '../../storage/schemas.ts';
import { createStore } from '../../storage/store.ts';
import { newSheet, type Sheet } from './sheets.ts';
import { asLineNotation } from './version.ts';

const sheetSchema = v.object({
  id: v.string(),
  title: v.string(),
  /** As it was written, in `notation`. */
  text: v.string(),
  // Only a hint for the detection, so an unknown one does no harm.
  notation: v.custom<NotationId>((data) => typeof data === 'string'),
  /** The notation that it was switched to since. */
  shownIn: v.fallback(v.optional(lineNotationSchema), undefined),
  profile: v.picklist(PROFILES),
  edited: v.boolean(),
});
const schema = v.object({ active: v.string(), sheets: v.array(sheetSchema) });

export type SavedSheet = v.InferOutput<typeof sheetSchema>;
export type SavedDesk = v.InferOutput<typeof schema>;

export const parseDesk = v.parser(schema);

export function toSaved({ id, title, profile, edited, history: { present } }: Sheet): SavedSheet {
  const { text, notation } = present.view?.of ?? present;
  const shownIn = present.view && asLineNotation(present.notation.id);
  return { id, title, text, notation: notation.id, shownIn, profile, edited };
}

export function fromSaved(saved: SavedSheet): Sheet {
  return { ...newSheet(saved, saved.id), edited: saved.edited };
}

export const deskStore = createStore({ name: 'werkbank', version: 1, parse: parseDesk });

/** The id of the sheet in front, so that each window opens its own again. */
export const activeSheetStore = createStore({
  name: 'werkbank-reiter',
  version: 1,
  parse: v.parser(v.string()),
  perTab: true,
});
