// The texts that lie on the workbench. Whatever is opened gets a sheet of its own, so that nothing is overwritten.

import {
  DEFAULT_PROFILE,
  type LineNotationId,
  type NotationId,
  type Profile,
} from '../../../rules-core/entries/records.ts';
import { advance, type History, redo, startHistory, undo } from '../../editor/history.ts';
import { detectedVersion, knownVersion, shownIn, type Version } from './version.ts';

export interface SheetSeed {
  title: string;
  text: string;
  notation: NotationId;
  profile: Profile;
  shownIn?: LineNotationId | undefined;
  example?: string;
}

export interface Sheet {
  id: string;
  title: string;
  profile: Profile;
  history: History<Version>;
  /** A sheet that was only looked at gives way to the next one. An edited one stays until it is closed. */
  edited: boolean;
  /** Whether the reader has changed it in this window. It is not stored. */
  editedHere?: boolean;
  /** The id of the example that it was opened from. It is not stored. */
  example?: string | undefined;
}

export interface Desk {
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

export type DeskAction =
  | { kind: 'edit'; text: string; typedAt?: number | undefined }
  /** `checked` is the text that the fixes were worked out for. */
  | { kind: 'fix'; text: string; checked: string }
  | { kind: 'switch'; notation: LineNotationId }
  | { kind: 'profile'; profile: Profile }
  | { kind: 'undo' | 'redo' | 'reopen' }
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
  const { title, profile, example } = seed;
  const written = knownVersion(seed.text, seed.notation);
  const history = startHistory(seed.shownIn ? shownIn(written, seed.shownIn) : written);
  return { id, title, profile, history, edited: false, example };
}

export function emptyDesk(): Desk {
  const draft = newSheet({ title: 'Entwurf', text: '', notation: 'pica3', profile: DEFAULT_PROFILE }, DRAFT_ID);
  return { sheets: [draft], active: DRAFT_ID };
}

export function activeSheet({ sheets, active }: Desk): Sheet {
  return sheets.find(({ id }) => id === active) ?? sheets[0];
}

/** Puts a sheet in the place of the one with its id, or else last. */
function put(desk: Desk, sheet: Sheet): Desk {
  const [draft, ...others] = desk.sheets;
  if (sheet.id === draft.id) return { ...desk, sheets: [sheet, ...others] };
  const index = others.findIndex(({ id }) => id === sheet.id);
  return { ...desk, sheets: [draft, ...(index < 0 ? [...others, sheet] : others.with(index, sheet))] };
}

function keepOnly(desk: Desk, keeps: (sheet: Sheet) => boolean): Desk {
  const [draft, ...others] = desk.sheets;
  const kept = others.filter(keeps);
  return {
    ...desk,
    sheets: [draft, ...kept],
    active: kept.some(({ id }) => id === desk.active) ? desk.active : draft.id,
  };
}

function open(desk: Desk, sheet: Sheet, inBackground = false): Desk {
  const opened = put(
    keepOnly(desk, ({ edited }) => edited),
    sheet,
  );
  return inBackground ? opened : { ...opened, active: sheet.id };
}

function restore(desk: Desk, { sheets, active, notation, spareId }: Restoration): Desk {
  const [typed] = desk.sheets;
  const restored = sheets.reduce(put, emptyDesk());
  const [draft] = restored.sheets;
  const isFree = draft.history.present.text === '';
  if (typed.edited && isFree) return put(restored, typed);
  if (typed.edited) return { ...put(restored, { ...typed, id: spareId, title: 'Neuer Entwurf' }), active: spareId };
  const history = isFree && notation ? startHistory(knownVersion('', notation)) : draft.history;
  return { ...put(restored, { ...draft, history }), active };
}

/** Takes over a sheet from another window. Where that drops a line of this window's work, both texts stay. */
function adopt(desk: Desk, sheet: Sheet, spareId: string): Desk {
  const own = desk.sheets.find(({ id }) => id === sheet.id);
  if (!own) return put(desk, sheet);
  const [mine, theirs] = [own, sheet].map(({ history: { present } }) => (present.view?.of ?? present).text);
  if (!own.editedHere || mine?.split('\n').every((line) => theirs?.includes(line))) {
    return put(desk, { ...own, ...sheet, example: own.example, history: advance(own.history, sheet.history.present) });
  }
  const copy = { ...own, id: `${spareId}-${own.id}`, title: `${own.title} (anderer Stand)` };
  return { ...put(put(desk, sheet), copy), active: desk.active === own.id ? copy.id : desk.active };
}

export function changeDesk(desk: Desk, action: DeskAction): Desk {
  const sheet = activeSheet(desk);
  const { history } = sheet;
  const { text, notation } = history.present;
  const write = (version: Version, typedAt?: number): Desk =>
    put(desk, { ...sheet, edited: true, editedHere: true, history: advance(history, version, typedAt) });

  switch (action.kind) {
    case 'edit':
      return write(detectedVersion(action.text, notation.id), action.typedAt);
    case 'fix':
      return action.checked === text ? write({ text: action.text, notation }) : desk;
    case 'switch':
      if (action.notation === notation.id) return desk;
      return put(desk, { ...sheet, history: advance(history, shownIn(history.present, action.notation)) });
    case 'profile':
      return put(desk, { ...sheet, profile: action.profile });
    case 'undo':
      return put(desk, { ...sheet, history: undo(history) });
    case 'redo':
      return put(desk, { ...sheet, history: redo(history) });
    case 'open':
      return open(desk, action.sheet, action.inBackground);
    case 'activate':
      return { ...desk, active: action.id };
    case 'close': {
      const closed = desk.sheets.find(({ id, edited }) => id === action.id && edited) ?? desk.closed;
      return { ...keepOnly(desk, ({ id }) => id !== action.id), closed };
    }
    case 'reopen':
      return desk.closed ? { ...put(desk, desk.closed), active: desk.closed.id, closed: undefined } : desk;
    case 'restore':
      return restore(desk, action);
    case 'adopt':
      return action.sheets.reduce((changed, other) => adopt(changed, other, action.spareId), desk);
  }
}
