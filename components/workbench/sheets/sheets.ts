// The texts that lie on the workbench. Whatever is opened gets a sheet of its own, so that nothing is overwritten.

import { detectNotation } from '../../../rules-core/entries/files.ts';
import {
  DEFAULT_PROFILE,
  type LineNotationId,
  type Notation,
  type NotationId,
  type Profile,
} from '../../../rules-core/entries/records.ts';
import { changeText, type EditedText, startText, type TextAction, writtenText } from '../../editor/edited-text.ts';
import { asLineNotation, asWritten, type WrittenText } from '../../editor/written-text.ts';
import { noteReceived, type Received, withReceived } from './received.ts';

export interface SheetSeed extends WrittenText<NotationId> {
  title: string;
  profile: Profile;
  shownIn?: LineNotationId | undefined;
  received?: Received | undefined;
  example?: string;
}

export interface Sheet {
  id: string;
  title: string;
  profile: Profile;
  content: EditedText<Notation>;
  /** A sheet that was only looked at gives way to the next one. An edited one stays until it is closed. */
  edited: boolean;
  /** Whether the reader has changed it in this window. It is not stored. */
  editedHere?: boolean;
  /** The id of the example that it was opened from. It is not stored. */
  example?: string | undefined;
}

export interface SheetSet {
  /** The first is the draft, which cannot be closed. */
  sheets: readonly [Sheet, ...Sheet[]];
  active: string;
  /** The edited sheet that was closed last, which can still be brought back. */
  closed?: Sheet | undefined;
}

/** What storage held when the page was loaded. */
interface Restoration {
  sheets: Sheet[];
  active: string;
  /** The site-wide choice, in which an empty draft starts. */
  notation?: LineNotationId | undefined;
  /** Names a sheet for the keys that were typed before the stored draft was there. */
  spareId: string;
}

export type SheetAction =
  | TextAction<Notation>
  | { kind: 'profile'; profile: Profile }
  | { kind: 'reopen' }
  | { kind: 'open'; sheet: Sheet; inBackground?: boolean }
  | { kind: 'activate' | 'close'; id: string }
  | ({ kind: 'restore' } & Restoration)
  /** Sheets that another window has changed. */
  | { kind: 'adopt'; sheets: Sheet[]; spareId: string };

export const DRAFT_ID = 'draft';

export function newSheetId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

export function newSheet(seed: SheetSeed, id = newSheetId()): Sheet {
  const { title, profile, example, origin, shownIn, received } = seed;
  const text = seed.text.replace(/\r\n?/g, '\n');
  const notation = asWritten({ ...seed, text }, detectNotation).notation.id;
  const written = withReceived(startText({ text, notation, origin }, detectNotation), received);
  const content = shownIn ? changeText(written, { kind: 'switch', notation: shownIn }) : written;
  return { id, title, profile, content, edited: false, example };
}

export function emptySheetSet(): SheetSet {
  const draft = newSheet({ title: 'Entwurf', text: '', notation: 'pica3', profile: DEFAULT_PROFILE }, DRAFT_ID);
  return { sheets: [draft], active: DRAFT_ID };
}

export function activeSheet({ sheets, active }: SheetSet): Sheet {
  return sheets.find(({ id }) => id === active) ?? sheets[0];
}

/** Puts a sheet in the place of the one with its id, or else last. */
function put(sheetSet: SheetSet, sheet: Sheet): SheetSet {
  const [draft, ...others] = sheetSet.sheets;
  if (sheet.id === draft.id) return { ...sheetSet, sheets: [sheet, ...others] };
  const index = others.findIndex(({ id }) => id === sheet.id);
  return { ...sheetSet, sheets: [draft, ...(index < 0 ? [...others, sheet] : others.with(index, sheet))] };
}

function keepOnly(sheetSet: SheetSet, keeps: (sheet: Sheet) => boolean): SheetSet {
  const [draft, ...others] = sheetSet.sheets;
  const kept = others.filter(keeps);
  return {
    ...sheetSet,
    sheets: [draft, ...kept],
    active: kept.some(({ id }) => id === sheetSet.active) ? sheetSet.active : draft.id,
  };
}

function open(sheetSet: SheetSet, sheet: Sheet, inBackground = false): SheetSet {
  const opened = put(
    keepOnly(sheetSet, ({ edited }) => edited),
    sheet,
  );
  return inBackground ? opened : { ...opened, active: sheet.id };
}

function restore(sheetSet: SheetSet, { sheets, active, notation, spareId }: Restoration): SheetSet {
  const [typed] = sheetSet.sheets;
  const restored = sheets.reduce(put, emptySheetSet());
  const [draft] = restored.sheets;
  const isFree = draft.content.view.text === '';
  if (typed.edited && isFree) return put(restored, typed);
  if (typed.edited) return { ...put(restored, { ...typed, id: spareId, title: 'Neuer Entwurf' }), active: spareId };
  const content = isFree && notation ? startText({ text: '', notation }, detectNotation) : draft.content;
  return { ...put(restored, { ...draft, content }), active };
}

/** Takes over a sheet from another window. Where that drops a line of this window's work, both texts stay. */
function adopt(sheetSet: SheetSet, sheet: Sheet, spareId: string): SheetSet {
  const own = sheetSet.sheets.find(({ id }) => id === sheet.id);
  if (!own) return put(sheetSet, sheet);
  const source = writtenText(sheet.content);
  const ownLines = writtenText(own.content).text.split('\n');
  if (!own.editedHere || ownLines.every((line) => source.text.includes(line))) {
    const shown = changeText(own.content, { kind: 'switch', notation: asLineNotation(sheet.content.view.notation.id) });
    const isSameText = source.text === shown.history.present.text;
    const { received } = sheet.content.history.present;
    const content = isSameText ? shown : withReceived(changeText(shown, { kind: 'replace', source }), received);
    return put(sheetSet, { ...own, ...sheet, example: own.example, content });
  }
  const copy = { ...own, id: `${spareId}-${own.id}`, title: `${own.title} (anderer Stand)` };
  return { ...put(put(sheetSet, sheet), copy), active: sheetSet.active === own.id ? copy.id : sheetSet.active };
}

export function changeSheetSet(sheetSet: SheetSet, action: SheetAction): SheetSet {
  const sheet = activeSheet(sheetSet);
  switch (action.kind) {
    case 'profile':
      return put(sheetSet, { ...sheet, profile: action.profile });
    case 'open':
      return open(sheetSet, action.sheet, action.inBackground);
    case 'activate':
      return { ...sheetSet, active: action.id };
    case 'close': {
      const closed = sheetSet.sheets.find(({ id, edited }) => id === action.id && edited) ?? sheetSet.closed;
      return { ...keepOnly(sheetSet, ({ id }) => id !== action.id), closed };
    }
    case 'reopen':
      return sheetSet.closed
        ? { ...put(sheetSet, sheetSet.closed), active: sheetSet.closed.id, closed: undefined }
        : sheetSet;
    case 'restore':
      return restore(sheetSet, action);
    case 'adopt':
      return action.sheets.reduce((changed, other) => adopt(changed, other, action.spareId), sheetSet);
    default: {
      const content = changeText(sheet.content, action);
      const isWritten = content.history.present !== sheet.content.history.present;
      const written = isWritten && { content: noteReceived(sheet.content, content, action), edited: true };
      return put(sheetSet, { ...sheet, content, ...(written && { ...written, editedHere: true }) });
    }
  }
}
