import type { Store, Stored } from '../../storage/store.ts';
import type { SavedDesk, SavedSheet } from './saved.ts';

/** Several windows share one store. Each writes only the sheets that it has changed itself. */
export interface Keeper {
  /** What is stored, with only the sheets that are new to this window. */
  pull(): Stored<SavedDesk>;
  /** Returns whether everything is stored. */
  push(desk: SavedDesk): boolean;
}

export function createKeeper(store: Store<SavedDesk>, start: SavedDesk): Keeper {
  const snapshot = ({ sheets }: SavedDesk): Map<string, string> =>
    new Map(sheets.map((sheet) => [sheet.id, JSON.stringify(sheet)]));
  /** Each sheet as this window last read or wrote it. */
  let known = snapshot(start);
  let knownActive = start.active;
  const differs = (sheet: SavedSheet): boolean => known.get(sheet.id) !== JSON.stringify(sheet);

  return {
    pull() {
      const stored = store.read();
      if (stored.status !== 'ok') return stored;
      const value = { ...stored.value, sheets: stored.value.sheets.filter(differs) };
      known = new Map([...known, ...snapshot(value)]);
      return { status: 'ok', value };
    },
    push(desk) {
      const changed = desk.sheets.filter(differs);
      const closed = [...known.keys()].filter((id) => !desk.sheets.some((sheet) => sheet.id === id));
      if (changed.length === 0 && closed.length === 0 && desk.active === knownActive) return true;
      const stored = store.read();
      const others =
        stored.status === 'ok' ? stored.value.sheets.filter(({ id }) => !closed.includes(id)) : desk.sheets;
      const merged = new Map([...others, ...changed].map((sheet) => [sheet.id, sheet]));
      if (!store.write({ active: desk.active, sheets: [...merged.values()] })) return false;
      [known, knownActive] = [snapshot(desk), desk.active];
      return true;
    },
  };
}
