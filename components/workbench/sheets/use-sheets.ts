import { useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';
import { chosenNotation } from '../../storage/notation-choice.ts';
import { useWindowEvent } from '../use-window-event.ts';
import { activeSheetStore, fromSaved, type SavedSheetSet, sheetStore, toSaved } from './saved.ts';
import { changeSheetSet, DRAFT_ID, emptySheetSet, newSheetId, type SheetAction, type SheetSet } from './sheets.ts';
import { createSheetSync } from './sync.ts';

export interface StoredSheets {
  sheetSet: SheetSet;
  dispatch(action: SheetAction): void;
  /** Why the sheets will not survive a reload, or why the last ones did not. */
  storageProblem: string | undefined;
  hasTyped(): boolean;
}

/** Storage is slow, so it waits for a pause in the typing. */
const PAUSE_MS = 400;

const NOT_SAVED =
  'Ihr Entwurf lässt sich nicht speichern: Der Speicher des Browsers ist gesperrt oder voll. ' +
  'Laden Sie den Text herunter, bevor Sie die Seite verlassen.';
const UNREADABLE =
  'Der gespeicherte Entwurf ist beschädigt und lässt sich nicht öffnen. ' +
  'Er wird nicht überschrieben, sondern bleibt im Speicher des Browsers.';

function savedForm({ active, sheets }: SheetSet): SavedSheetSet {
  return { active, sheets: sheets.map(toSaved) };
}

export function useSheets(): StoredSheets {
  const [sheetSet, dispatch] = useReducer(changeSheetSet, undefined, emptySheetSet);
  const [sync] = useState(() => createSheetSync(sheetStore, savedForm(sheetSet)));
  const [found, setFound] = useState<string>();
  const [failed, setFailed] = useState(false);
  const latest = useRef(sheetSet);
  latest.current = sheetSet;

  function save(): void {
    activeSheetStore.update(() => latest.current.active);
    setFailed(!sync.push(savedForm(latest.current)));
  }

  function follow(): void {
    const sheets = sync.pull().map(fromSaved);
    if (sheets.length > 0) dispatch({ kind: 'adopt', sheets, spareId: newSheetId() });
  }

  useLayoutEffect(() => {
    setFound(sheetStore.problem());
    dispatch({
      kind: 'restore',
      sheets: sync.pull().map(fromSaved),
      active: activeSheetStore.get() ?? sheetStore.get()?.active ?? DRAFT_ID,
      spareId: newSheetId(),
      notation: chosenNotation(),
    });

    return sheetStore.watch(follow);
  }, []);
  useLayoutEffect(() => {
    const timer = setTimeout(save, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [sheetSet]);

  useWindowEvent('pagehide', save);
  useWindowEvent('visibilitychange', save);
  useWindowEvent('beforeunload', (event) => {
    if (!sync.push(savedForm(sheetSet)) && sheetSet.sheets.some(({ edited }) => edited)) event.preventDefault();
  });

  const unreadable = found === 'unreadable' ? UNREADABLE : undefined;
  return {
    sheetSet,
    dispatch,
    storageProblem: failed || found === 'unsaved' ? NOT_SAVED : unreadable,
    hasTyped: () => latest.current.sheets.some(({ content }) => content.history.past.length > 0),
  };
}
