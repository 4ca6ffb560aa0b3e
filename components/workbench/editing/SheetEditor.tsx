import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { checkText, type Finding, type RecordResult } from '../../../rules-core/check.ts';
import { applyEdits } from '../../../rules-core/record/change.ts';
import { NotationSwitch } from '../../editor/NotationSwitch.tsx';
import { type EditorHandle, RecordEditor } from '../../editor/RecordEditor.tsx';
import { FindingList } from '../../findings/FindingList.tsx';
import { Verdict } from '../../findings/Verdict.tsx';
import { chooseNotation } from '../../storage/notation-choice.ts';
import { Action } from '../Action.tsx';
import { Drawer } from '../Drawer.tsx';
import { Losses } from '../Losses.tsx';
import type { DeskAction, Sheet } from '../sheets/sheets.ts';
import { asLineNotation } from '../sheets/version.ts';
import { Conversion } from './Conversion.tsx';
import './editing.css';
import { Guide } from './Guide.tsx';
import { MakeExercise } from './MakeExercise.tsx';
import { pastedFile } from './pasted-file.ts';
import { SafeFixes } from './SafeFixes.tsx';
import { SheetActions } from './SheetActions.tsx';

interface Props {
  sheet: Sheet;
  /** What the check of the whole file found between this record and others. */
  across: Finding[] | undefined;
  dispatch(action: DeskAction): void;
  /** Takes a text that is better checked as a file. */
  onFile(file: File): void;
}

export function SheetEditor({ sheet, across, dispatch, onFile }: Props): JSX.Element {
  const { profile, history } = sheet;
  const { text, notation, view } = history.present;
  const editor = useRef<EditorHandle>(null);
  const isEmpty = text.trim() === '';
  const records = useMemo(
    () => (isEmpty ? [] : checkText(text, notation, { profile }).records),
    [text, notation, profile],
  );
  const findings = useMemo(() => records.flatMap((record) => record.findings), [records]);
  const inFile = useMemo((): RecordResult[] => (across ? [{ from: 0, to: 0, findings: across }] : []), [across]);
  const judged = useMemo(() => [...records, ...inFile], [records, inFile]);
  const fix = (fixed: string): void => dispatch({ kind: 'fix', text: fixed, checked: text });

  function divertPaste(event: ClipboardEvent): void {
    const file = event.clipboardData && pastedFile(event.clipboardData);
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    onFile(file);
  }

  return (
    <>
      <div class="sheet-columns">
        <div class="sheet-text">
          <div class="sheet-bar no-print">
            <NotationSwitch
              value={notation.id}
              onChange={(id) => {
                chooseNotation(id);
                dispatch({ kind: 'switch', notation: id });
              }}
            />
            {!asLineNotation(notation.id) && <span class="badge tone-info">{notation.label}</span>}
            <span class="sheet-history">
              <Action
                icon="undo"
                look="quiet small"
                run={history.past.length > 0 && (() => dispatch({ kind: 'undo' }))}
              >
                Rückgängig
              </Action>
              <Action
                icon="redo"
                look="quiet small"
                run={history.future.length > 0 && (() => dispatch({ kind: 'redo' }))}
              >
                Wiederholen
              </Action>
            </span>
          </div>
          <div class="sheet-editor" onPasteCapture={divertPaste}>
            <RecordEditor
              label="Datensatz"
              text={text}
              notation={notation}
              findings={findings}
              handle={editor}
              onChange={(changed, typedAt) => dispatch({ kind: 'edit', text: changed, typedAt })}
              onUndo={() => dispatch({ kind: 'undo' })}
              onRedo={() => dispatch({ kind: 'redo' })}
            />
            {text === '' && <p class="sheet-placeholder">Datensatz hier einfügen oder tippen …</p>}
          </div>
          <SheetActions
            sheet={sheet}
            records={records}
            onClear={() => dispatch({ kind: 'edit', text: '' })}
            onFile={onFile}
          />
          {view && view.losses.length > 0 && (
            <Losses
              intro={`${notation.label} gibt nicht alles aus ${view.of.notation.label} unverändert wieder. „Rückgängig“ führt zum Original zurück.`}
              losses={view.losses}
            />
          )}
        </div>
        <div class="sheet-findings">
          <div class="sheet-bar" hidden={isEmpty}>
            <Verdict records={judged} />
            <SafeFixes version={history.present} profile={profile} findings={findings} onApply={fix} />
          </div>
          {isEmpty && <Guide />}
          {records.length === 1 && records[0]?.name && <p class="sheet-name">{records[0].name}</p>}
          <FindingList
            records={records}
            onFix={({ edits }) => fix(applyEdits(text, edits))}
            onReveal={(finding) => editor.current?.reveal(finding)}
          />
          {across && !isEmpty && (
            <>
              <h3 class="overline">Im Vergleich mit den anderen Datensätzen der Datei</h3>
              <FindingList records={inFile} />
            </>
          )}
        </div>
      </div>
      <Drawer title="Umwandeln" hint="in eine andere Notation, nach PICA+ oder MARCXML">
        <Conversion version={history.present} title={sheet.title} />
      </Drawer>
      <Drawer title="Übung erstellen" hint="aus Aufgabe, Ausgangstext und Lösung, als Link für Ihren Kurs">
        <MakeExercise version={history.present} profile={profile} />
      </Drawer>
    </>
  );
}
