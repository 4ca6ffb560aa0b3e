import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FoundRecord } from '../../rules-core/entries/lookup.ts';
import { DEFAULT_PROFILE, PROFILE_LABELS, type Profile } from '../../rules-core/entries/records.ts';
import { asLines, WHOLE_NOTATION } from '../lookup/relations.ts';
import { chosenNotation } from '../storage/notation-choice.ts';
import { SheetEditor } from './editing/SheetEditor.tsx';
import { type ExampleGroup, OpenBar } from './OpenBar.tsx';
import { DeleteQuestion } from './queue/DeleteQuestion.tsx';
import { FileView } from './queue/FileView.tsx';
import { useFileTab } from './queue/file-tab.ts';
import { NextFile } from './queue/NextFile.tsx';
import { StorageNotice } from './queue/StorageNotice.tsx';
import { activeSheet, newSheet, type SheetAction, type SheetSeed } from './sheets/sheets.ts';
import { useSheets } from './sheets/use-sheets.ts';
import { Tabs } from './Tabs.tsx';
import { useFileDrop } from './use-file-drop.ts';
import { useSharedLink } from './use-shared-link.ts';
import './workbench.css';

export function Workbench({ groups }: { groups: readonly ExampleGroup[] }): JSX.Element {
  const { sheetSet, dispatch, storageProblem, hasTyped } = useSheets();
  const fileTab = useFileTab();
  const { open, isInFront: isFileInFront = false } = fileTab;
  const [problem, setProblem] = useState<string>();
  const sheet = activeSheet(sheetSet);
  const shownFile = isFileInFront ? open : undefined;
  const { profile } = shownFile ?? sheet;

  function changeSheets(action: SheetAction): void {
    if (action.kind === 'activate' || action.kind === 'reopen') fileTab.bringToFront(false);
    dispatch(action);
  }

  function openSheet(seed: SheetSeed, inBackground = false): void {
    setProblem(undefined);
    if (!inBackground) fileTab.bringToFront(false);
    dispatch({ kind: 'open', sheet: newSheet(seed), inBackground });
  }

  function takeFiles([file, ...others]: File[]): void {
    if (!file) return;
    setProblem(others.length > 0 ? `Die Werkbank prüft immer nur eine Datei, jetzt „${file.name}“.` : undefined);
    // An example or a link brings a profile of its own, which the reader has not chosen.
    void fileTab.start(file, (open ?? sheetSet.sheets[0]).profile);
  }

  function openExample(id: string): void {
    const example = groups.flatMap(({ examples }) => examples).find((candidate) => candidate.id === id);
    if (example) openSheet({ ...example, shownIn: chosenNotation(), example: id });
  }

  function openFound(found: FoundRecord, asked: string): void {
    const record = { text: asLines(found), notation: WHOLE_NOTATION.id, profile: DEFAULT_PROFILE };
    openSheet({ ...record, title: found.name, shownIn: chosenNotation() ?? 'pica3' });
    if (found.gnd !== asked) setProblem(`${asked} ist auf ${found.gnd} umgelenkt. Sie sehen dieses Ziel.`);
  }

  function chooseProfile(chosen: Profile): void {
    if (shownFile) shownFile.setProfile(chosen);
    else dispatch({ kind: 'profile', profile: chosen });
  }

  // What an editor fetches on demand, the workbench fetches at once: it must go on without a network.
  useEffect(() => {
    void Promise.allSettled([
      import('../editor/codemirror-completion.ts'),
      import('../../rules-core/entries/meanings.ts'),
    ]);
  }, []);

  const hovering = useFileDrop(takeFiles);
  useSharedLink({
    // Keys that are already being typed must not end up in another text.
    onOpen: (record, arrived) => openSheet({ ...record, title: 'Aus einem Link' }, arrived && hasTyped()),
    onRefuse: setProblem,
  });

  return (
    <div class="workbench">
      <div class="workbench-bar">
        <h1>Werkbank</h1>
        <Tabs
          sheetSet={sheetSet}
          dispatch={changeSheets}
          file={
            open && {
              title: open.file.name,
              isActive: isFileInFront,
              activate: () => fileTab.bringToFront(true),
              close: () => fileTab.requestClose(),
            }
          }
        />
        <OpenBar
          groups={groups}
          example={sheet.edited || shownFile ? undefined : sheet.example}
          profile={profile}
          hasFile={open?.work !== undefined}
          onFiles={takeFiles}
          onExample={openExample}
          onProfile={chooseProfile}
        />
      </div>
      <div class="workbench-body needs-js" data-pagefind-ignore>
        {[problem, storageProblem].map(
          (message) =>
            message && (
              <p key={message} class="notice strip tone-warning" role="alert">
                {message}
              </p>
            ),
        )}
        <StorageNotice tab={fileTab} />
        <NextFile tab={fileTab} />
        <DeleteQuestion tab={fileTab} />
        <div role="status">
          {sheetSet.closed && !shownFile && (
            <p class="notice strip">
              „{sheetSet.closed.title}“ ist geschlossen.
              <button type="button" class="button small" onClick={() => changeSheets({ kind: 'reopen' })}>
                Wieder öffnen
              </button>
            </p>
          )}
        </div>
        {profile !== DEFAULT_PROFILE && (
          <p class="notice strip tone-info">
            Geprüft wird nach den Übergangsregeln von 2012, nicht nach den heutigen Regeln.
            <button type="button" class="button small no-print" onClick={() => chooseProfile(DEFAULT_PROFILE)}>
              Nach {PROFILE_LABELS[DEFAULT_PROFILE]} prüfen
            </button>
          </p>
        )}
        {open && <FileView tab={fileTab} open={open} onCopy={openSheet} />}
        {!shownFile && (
          <SheetEditor sheet={sheet} dispatch={dispatch} onFile={(file) => takeFiles([file])} onLoad={openFound} />
        )}
      </div>
      {hovering && <p class="drop-veil">Lassen Sie die Datei los, um sie zu prüfen. Sie bleibt auf Ihrem Rechner.</p>}
    </div>
  );
}
