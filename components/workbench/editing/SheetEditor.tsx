import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { checkText } from '../../../rules-core/entries/checking.ts';
import { type FoundRecord, typedNumber } from '../../../rules-core/entries/lookup.ts';
import { applyEdits } from '../../../rules-core/entries/records.ts';
import { AfterPause } from '../../editor/AfterPause.tsx';
import { NotationSwitch } from '../../editor/NotationSwitch.tsx';
import { type EditorHandle, RecordEditor } from '../../editor/RecordEditor.tsx';
import { asLineNotation, asWritten } from '../../editor/written-text.ts';
import { Explain } from '../../explain/Explain.tsx';
import { FindingList } from '../../findings/FindingList.tsx';
import { Verdict } from '../../findings/Verdict.tsx';
import { LinkCheck } from '../../lookup/LinkCheck.tsx';
import { OpenByNumber } from '../../lookup/OpenByNumber.tsx';
import { SERVICE_URL } from '../../lookup/service.ts';
import { chooseNotation } from '../../storage/notation-choice.ts';
import { Action } from '../Action.tsx';
import { Drawer } from '../Drawer.tsx';
import { Losses } from '../Losses.tsx';
import type { Sheet, SheetAction } from '../sheets/sheets.ts';
import { UndoButtons } from '../UndoButtons.tsx';
import { Conversion } from './Conversion.tsx';
import './editing.css';
import { Guide } from './Guide.tsx';
import { MakeExercise } from './MakeExercise.tsx';
import { pastedFile } from './pasted-file.ts';
import { SafeFixes } from './SafeFixes.tsx';
import { SheetActions } from './SheetActions.tsx';
import { templateIn } from './template.ts';

interface Props {
  sheet: Sheet;
  dispatch(action: SheetAction): void;
  /** Takes a text that is better checked as a file. */
  onFile(file: File): void;
  /** Takes a record that was loaded by the number `asked`. */
  onLoad(found: FoundRecord, asked: string): void;
}

export function SheetEditor({ sheet, dispatch, onFile, onLoad }: Props): JSX.Element {
  const { profile, content } = sheet;
  const { history, view } = content;
  const { text, notation, losses } = view;
  const isConverted = history.present.notation !== notation.id;
  const written = useMemo(() => (isConverted ? asWritten(history.present, content.detect) : view).notation, [content]);
  const editor = useRef<EditorHandle>(null);
  const isEmpty = text.trim() === '';
  const number = SERVICE_URL ? typedNumber(text) : undefined;
  const records = useMemo(
    () => (isEmpty || number ? [] : checkText(text, notation, { profile }).records),
    [text, notation, profile],
  );
  const findings = useMemo(() => records.flatMap((record) => record.findings), [records]);
  const fix = (fixed: string): void => dispatch({ kind: 'fix', text: fixed, checked: text });

  function divertPaste(event: ClipboardEvent): void {
    const file = event.clipboardData && pastedFile(event.clipboardData);
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    onFile(file);
  }

  function startFromTemplate(): void {
    dispatch({ kind: 'edit', text: templateIn(asLineNotation(notation.id) ?? 'pica3') });
    void editor.current?.reveal({ from: 0, to: 0 });
  }

  const undo = (): void => dispatch({ kind: 'undo' });
  const redo = (): void => dispatch({ kind: 'redo' });

  return (
    <div class="panes sheet">
      <section id="editor" class="pane editor-pane" aria-label="Editor">
        <div class="pane-bar no-print">
          <NotationSwitch
            value={notation.id}
            onChange={(id) => {
              chooseNotation(id);
              dispatch({ kind: 'switch', notation: id });
            }}
          />
          {!asLineNotation(notation.id) && <span class="badge tone-info">{notation.label}</span>}
          {isConverted && !asLineNotation(written.id) && (
            <Action icon="back" look="quiet small" run={() => dispatch({ kind: 'switch', notation: undefined })}>
              Zurück zu {written.label}
            </Action>
          )}
          <UndoButtons undo={history.past.length > 0 && undo} redo={history.future.length > 0 && redo} />
        </div>
        <div class="pane-editor" onPasteCapture={divertPaste}>
          <RecordEditor
            label="Datensatz"
            text={text}
            notation={notation}
            findings={findings}
            handle={editor}
            onChange={(changed, typedAt) => dispatch({ kind: 'edit', text: changed, typedAt })}
            onUndo={undo}
            onRedo={redo}
          />
          {text === '' && (
            <div class="sheet-placeholder">
              <p>Datensatz hier einfügen oder tippen …</p>
              <Action icon="plus" look="no-print" run={startFromTemplate}>
                Vorlage für einen neuen Datensatz
              </Action>
            </div>
          )}
        </div>
        <SheetActions
          sheet={sheet}
          records={records}
          onClear={() => dispatch({ kind: 'edit', text: '' })}
          onFile={onFile}
        />
      </section>
      <section class="pane findings-pane" aria-label="Prüfung">
        <div class="pane-bar">
          {isEmpty || number ? (
            <h2>{number ? 'Datensatz aus der GND öffnen' : 'So beginnen Sie'}</h2>
          ) : (
            <>
              <Verdict records={records} />
              <SafeFixes view={view} profile={profile} findings={findings} onApply={fix} />
            </>
          )}
        </div>
        <div class="pane-scroll">
          <div class="pane-text">
            {isEmpty && <Guide />}
            {number && <OpenByNumber typed={number} onOpen={onLoad} />}
            {losses.length > 0 && (
              <Losses
                intro={`${notation.label} gibt nicht alles aus ${written.label} wieder. Das Original bleibt erhalten.`}
                losses={losses}
              />
            )}
            {records.length === 1 && records[0]?.name && <p class="record-name">{records[0].name}</p>}
            <FindingList
              records={records}
              onFix={({ edits }) => fix(applyEdits(text, edits))}
              onReveal={(finding) => editor.current?.reveal(finding)}
            />
            {SERVICE_URL && (
              <AfterPause>
                <LinkCheck
                  sheetId={sheet.id}
                  text={text}
                  notation={notation}
                  onMend={fix}
                  onReveal={(finding) => editor.current?.reveal(finding)}
                />
              </AfterPause>
            )}
            {records.length > 0 && <Explain text={text} notation={notation} />}
          </div>
          <Drawer title="Umwandeln" hint="in eine andere Notation, nach PICA+ oder MARCXML">
            <Conversion content={content} title={sheet.title} />
          </Drawer>
          <Drawer title="Übung erstellen" hint="als Link für Ihren Kurs">
            <MakeExercise content={content} profile={profile} />
          </Drawer>
        </div>
      </section>
    </div>
  );
}
