import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { checkText, type RecordResult } from '../../../rules-core/entries/checking.ts';
import { type FoundRecord, typedNumber } from '../../../rules-core/entries/lookup.ts';
import type { Notation } from '../../../rules-core/entries/records.ts';
import { NotationSwitch } from '../../editor/NotationSwitch.tsx';
import { type EditorHandle, RecordEditor } from '../../editor/RecordEditor.tsx';
import { asLineNotation, asWritten } from '../../editor/written-text.ts';
import { useLinkLookup, withLinkFindings } from '../../lookup/link-findings.ts';
import { OpenByNumber } from '../../lookup/OpenByNumber.tsx';
import { SERVICE_URL } from '../../lookup/service.ts';
import { chooseNotation } from '../../storage/notation-choice.ts';
import { Action } from '../Action.tsx';
import { Drawer } from '../Drawer.tsx';
import type { Sheet, SheetAction } from '../sheets/sheets.ts';
import { UndoButtons } from '../UndoButtons.tsx';
import { CheckPane } from './CheckPane.tsx';
import { Conversion } from './Conversion.tsx';
import './editing.css';
import { Guide } from './Guide.tsx';
import { MakeExercise } from './MakeExercise.tsx';
import { pastedFile } from './pasted-file.ts';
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
  const { text, notation } = view;
  const isConverted = history.present.notation !== notation.id;
  const written = useMemo(() => (isConverted ? asWritten(history.present, content.detect) : view).notation, [content]);
  const editor = useRef<EditorHandle>(null);
  const isEmpty = text.trim() === '';
  const number = SERVICE_URL ? typedNumber(text) : undefined;
  const lookup = useLinkLookup(sheet.id);
  const check = (text: string, notation: Notation): readonly RecordResult[] =>
    withLinkFindings(checkText(text, notation, { profile }).records, { text, notation }, lookup.result);
  const records = useMemo(
    () => (isEmpty || number ? [] : check(text, notation)),
    [text, notation, profile, lookup.result],
  );
  const findings = useMemo(() => records.flatMap((record) => record.findings), [records]);
  const fix = (fixed: string): void => dispatch({ kind: 'fix', text: fixed, checked: text });

  /** Leads to the first field that is left to fill. */
  function complete(completed: string): void {
    fix(completed);
    const first = check(completed, notation)
      .flatMap((record) => record.findings)
      .find(({ rule }) => rule === 'empty-subfield');
    const end = first?.to ?? 0;
    const at = completed[end] === ' ' ? end + 1 : end;
    requestAnimationFrame(() => void editor.current?.reveal({ from: at, to: at }));
  }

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
  const drawers = (
    <>
      <Drawer title="Umwandeln" hint="auch nach MARCXML">
        <Conversion content={content} title={sheet.title} />
      </Drawer>
      <Drawer title="Übung erstellen" hint="als Link für Ihren Kurs">
        <MakeExercise content={content} profile={profile} />
      </Drawer>
    </>
  );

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
        {isEmpty || number ? (
          <>
            <div class="pane-bar">
              <h2>{number ? 'Datensatz aus der GND öffnen' : 'So beginnen Sie'}</h2>
            </div>
            <div class="pane-scroll">
              <div class="pane-text">{number ? <OpenByNumber typed={number} onOpen={onLoad} /> : <Guide />}</div>
              {drawers}
            </div>
          </>
        ) : (
          <CheckPane
            {...{ sheet, records, written, lookup, check }}
            onFix={fix}
            onComplete={complete}
            onReveal={async (span, options) => editor.current?.reveal(span, options)}
          >
            {drawers}
          </CheckPane>
        )}
      </section>
    </div>
  );
}
