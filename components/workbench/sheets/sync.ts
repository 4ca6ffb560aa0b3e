import type { Store } from '../../storage/store.ts';
import type { SavedSheet, SavedSheetSet } from './saved.ts';

/** Several windows share one store. Each writes only the sheets that it has changed itself. */
export interface SheetSync {
  pull(): SavedSheet[];
  /** Returns whether everything is stored. */
  push(sheetSet: SavedSheetSet): boolean;
}

export function createSheetSync(store: Store<SavedSheetSet>, start: SavedSheetSet): SheetSync {
  const snapshot = (sheets: readonly SavedSheet[]): Map<string, string> =>
    new Map(sheets.map((sheet) => [sheet.id, JSON.stringify(sheet)]));
  /** Each sheet as this window last read or wrote it. */
  let known = snapshot(start.sheets);
  let knownActive = start.active;
  let isStored = true;
  const differs = (sheet: SavedSheet): boolean => known.get(sheet.id) !== JSON.stringify(sheet);

  return {
    pull() {
      const sheets = store.get()?.sheets.filter(differs) ?? [];
      known = new Map([...known, ...snapshot(sheets)]);
      return sheets;
    },
    push({ active, sheets }) {
      const changed = sheets.filter(differs);
      const closed = [...known.keys()].filter((id) => !sheets.some((sheet) => sheet.id === id));
      if (isStored && changed.length === 0 && closed.length === 0 && active === knownActive) return true;
      [known, knownActive] = [snapshot(sheets), active];
      isStored = store.update((stored) => {
        const others = stored?.sheets.filter(({ id }) => !closed.includes(id)) ?? sheets;
        return { active, sheets: [...new Map([...others, ...changed].map((sheet) => [sheet.id, sheet])).values()] };
      });
      return isStored;
    },
  };
}
