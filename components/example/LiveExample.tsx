import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import { applyEdits, type LineNotationId } from '../../rules-core/entries/records.ts';
import { AfterPause } from '../editor/AfterPause.tsx';
import { historyStep } from '../editor/history-keys.ts';
import { NotationSwitch } from '../editor/NotationSwitch.tsx';
import { type EditorHandle, RecordEditor } from '../editor/RecordEditor.tsx';
import { Explain } from '../explain/Explain.tsx';
import { FindingList } from '../findings/FindingList.tsx';
import { Verdict } from '../findings/Verdict.tsx';
import { FixedNotation } from '../fixed-record/use-notation.ts';
import type { SharedRecord } from '../share/record-link.ts';
import { chooseNotation, chosenNotation, onNotationChoice } from '../storage/notation-choice.ts';
import { ExampleMenu } from './ExampleMenu.tsx';
import { checkView, type ExampleData, type Home } from './example.ts';
import './example.css';
import { Notes } from './Notes.tsx';
import { Picture } from './pictures/Picture.tsx';
import { Remarks } from './Remarks.tsx';
import { Steps } from './Steps.tsx';
import { changeExample, isChanged, isEdited, scopeOf, startExample } from './state.ts';
import { useKeptEdit } from './use-kept-edit.ts';

export interface LiveExampleProps {
  example: ExampleData;
  /** With it, the menu offers to link and cite the example, and to add it to a course. */
  home?: Home | undefined;
  /** An edit from a link, which replaces the record. */
  shared?: SharedRecord | undefined;
  explained?: boolean | undefined;
}

/** The examples above may grow or shrink with the notation; the button must stay under the pointer. */
function keepInPlace(button: HTMLElement): void {
  const { top } = button.getBoundingClientRect();
  requestAnimationFrame(() => scrollBy(0, button.getBoundingClientRect().top - top));
}

export function LiveExample({ example, home, shared, explained }: LiveExampleProps): JSX.Element {
  const fixed = useContext(FixedNotation);
  const [state, dispatch] = useReducer(changeExample, example, startExample);
  const { content, profile, allRules } = state;
  const { view } = content;
  const records = useMemo(() => checkView(view, scopeOf(state)), [view, profile, allRules]);
  const findings = useMemo(() => records.flatMap((record) => record.findings), [records]);
  const names = records.flatMap(({ name }) => name ?? []);
  const record = useMemo(
    () => ({ text: view.text, notation: view.notation.id, profile, ...(allRules && { allRules }) }),
    [view, profile, allRules],
  );
  const canUndo = content.history.past.length > 0;
  const canReset = isEdited(state) || profile !== example.profile;
  const atRest = !canUndo && content.history.future.length === 0;
  const frame = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorHandle>(null);

  useLayoutEffect(() => {
    if (fixed) return dispatch({ kind: 'follow', notation: fixed });
    const notation = chosenNotation();
    // Whoever is already typing must not have the text converted under their hands.
    const typing = frame.current?.querySelector('[data-record]:focus-within');
    if (notation && notation !== example.notation && !typing) dispatch({ kind: 'follow', notation });
    return onNotationChoice((chosen) => dispatch({ kind: 'follow', notation: chosen }));
  }, [fixed]);
  useLayoutEffect(() => {
    if (!shared) return;
    dispatch({ kind: 'open', shared });
    if (fixed) dispatch({ kind: 'follow', notation: fixed });
  }, [shared]);
  useKeptEdit(shared ? `${example.id}#${shared.text}` : example.id, state, dispatch, { frame, editor });

  function switchTo(notation: LineNotationId, button: HTMLElement): void {
    keepInPlace(button);
    chooseNotation(notation);
    dispatch({ kind: 'switch', notation });
  }

  /** After a fix or a try the focus is outside the editor, and Ctrl+Z should work all the same. */
  function undoByKey(event: KeyboardEvent): void {
    const inEditor = event.target instanceof Element && event.target.closest('[data-record]');
    const kind = historyStep(event);
    if (inEditor || !kind) return;
    event.preventDefault();
    dispatch({ kind });
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears a shortcut from the controls inside
    <div class="example-body" ref={frame} onKeyDown={undoByKey}>
      <div class="example-bar">
        <span
          class={fixed ? 'example-notation fixed' : 'example-notation'}
          data-pagefind-ignore
        >{`Notation: ${view.notation.label}`}</span>
        {!fixed && <NotationSwitch value={view.notation.id} onChange={switchTo} />}
        {!atRest && (
          <Steps
            onUndo={canUndo ? () => dispatch({ kind: 'undo' }) : undefined}
            onReset={canReset ? () => dispatch({ kind: 'reset' }) : undefined}
          />
        )}
        <AfterPause>
          <ExampleMenu
            example={example}
            home={home}
            record={record}
            isChanged={isChanged(state)}
            onAllRules={(on) => dispatch({ kind: 'all-rules', on })}
          />
        </AfterPause>
      </div>
      <RecordEditor
        text={view.text}
        notation={view.notation}
        findings={findings}
        label={`Datensatz: ${example.title}`}
        handle={editor}
        onChange={(text, typedAt) => dispatch({ kind: 'edit', text, typedAt })}
        onUndo={() => dispatch({ kind: 'undo' })}
        onRedo={() => dispatch({ kind: 'redo' })}
      />
      <div class="example-result">
        <Verdict records={records} />
        <AfterPause>
          <Remarks remark={state.remark} view={view} isEdited={isEdited(state)} />
        </AfterPause>
        <FindingList
          records={records}
          brief={atRest}
          onFix={(fix) => dispatch({ kind: 'fix', text: applyEdits(view.text, fix.edits), checked: view.text })}
          onReveal={(finding) => editor.current?.reveal(finding)}
        />
        <Explain text={view.text} notation={view.notation} opened={explained} />
        <AfterPause>
          {example.picture && <Picture kind={example.picture} view={view} />}
          <Notes
            names={example.picture ? [] : names}
            scope={scopeOf(state)}
            tries={example.tries}
            onTry={(attempt) => dispatch({ kind: 'try', attempt })}
          />
        </AfterPause>
      </div>
    </div>
  );
}
