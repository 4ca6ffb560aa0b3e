import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import { writeFields } from '../../rules-core/entries/aids.ts';
import { checkText } from '../../rules-core/entries/checking.ts';
import { type Judgement, judge } from '../../rules-core/entries/exercises.ts';
import { lineNotation, TAG } from '../../rules-core/entries/records.ts';
import { changeText, type EditedText, startText, type TextAction } from '../editor/edited-text.ts';
import { NotationSwitch } from '../editor/NotationSwitch.tsx';
import { type EditorHandle, RecordEditor } from '../editor/RecordEditor.tsx';
import { FindingList } from '../findings/FindingList.tsx';
import { FixedNotation } from '../fixed-record/use-notation.ts';
import { Icon } from '../site/Icon.tsx';
import { chooseNotation, chosenNotation, onNotationChoice } from '../storage/notation-choice.ts';
import type { AnswerProps } from './answer.ts';
import { Explanation } from './Explanation.tsx';
import { Feedback } from './Feedback.tsx';
import { Remarks } from './Remarks.tsx';

const SAMPLE_FIELD = { tag: TAG.preferredName, subfields: [{ code: 'a', value: 'Name' }] };

export function TypedAnswer({ exercise, offersSolution, recall, onAttempt, onVerdict }: AnswerProps): JSX.Element {
  const fixed = useContext(FixedNotation);
  const start = { text: exercise.start, notation: exercise.notation };
  const [content, dispatch] = useReducer<EditedText, TextAction, typeof start>(changeText, start, startText);
  const [checked, setChecked] = useState<Judgement & { round: number; judged: unknown }>();
  // The checker's messages say what to write, so they wait for a real try and are then shown on request.
  const [hasTried, setHasTried] = useState(false);
  const [showsFindings, setShowsFindings] = useState(false);
  const editor = useRef<EditorHandle>(null);
  const touched = useRef(false);
  const { present } = content.history;
  const { view } = content;
  const stored = recall()?.answer;
  const lastSaved = useRef(stored?.text);
  const records = useMemo(
    () => (showsFindings ? checkText(view.text, view.notation, exercise).records : []),
    [view, showsFindings],
  );
  const findings = useMemo(() => records.flatMap((record) => record.findings), [records]);

  useLayoutEffect(() => {
    // What was typed before the script arrived must be neither replaced nor converted.
    if (touched.current) return;
    const notation = fixed ?? chosenNotation();
    if (notation) dispatch({ kind: 'switch', notation });
    if (stored) dispatch({ kind: 'replace', source: stored, asWritten: true });
  }, []);
  useLayoutEffect(() => {
    if (!stored || stored.text === lastSaved.current) return;
    // Another tab has gone on with the answer. This tab's stays one step back.
    lastSaved.current = stored.text;
    dispatch({ kind: 'replace', source: stored, asWritten: true });
  }, [stored?.text]);
  useLayoutEffect(() => {
    if (!fixed) return onNotationChoice((notation) => dispatch({ kind: 'switch', notation }));
    dispatch({ kind: 'switch', notation: fixed });
    return undefined;
  }, [fixed]);
  useLayoutEffect(() => {
    if (!touched.current || (content.history.past.length === 0 && content.history.future.length === 0)) return;
    const { text, notation } = present;
    lastSaved.current = text;
    onAttempt({ answer: text === start.text ? undefined : { text, notation } });
  }, [present]);

  function change(action: TextAction): void {
    touched.current = true;
    dispatch(action);
  }

  function check(): void {
    // A right answer stays right in another notation, whatever indicator the conversion has guessed.
    const written = judge(present.text, exercise, present.notation);
    const judgement = written.verdict === 'passed' ? written : judge(view.text, exercise, view.notation.id);
    setChecked({ ...judgement, round: (checked?.round ?? 0) + 1, judged: present });
    if (judgement.verdict !== 'untried') setHasTried(true);
    onVerdict(judgement.verdict);
  }

  function restart(): void {
    change({ kind: 'replace', source: start });
    setChecked(undefined);
  }

  // Remarks stay as a list to work through; any other verdict holds only for the text that it judged.
  const shown = checked?.verdict === 'failed' || checked?.judged === present ? checked : undefined;
  return (
    <>
      <div class="exercise-bar">
        <h2 class="overline">Ihre Antwort</h2>
        {fixed ? (
          <span class="badge">{lineNotation(fixed).label}</span>
        ) : (
          <NotationSwitch value={view.notation.id} onChange={chooseNotation} />
        )}
      </div>
      <RecordEditor
        text={view.text}
        notation={view.notation}
        findings={findings}
        label="Ihre Antwort"
        handle={editor}
        onChange={(text, typedAt) => change({ kind: 'edit', text, typedAt })}
        onUndo={() => change({ kind: 'undo' })}
        onRedo={() => change({ kind: 'redo' })}
      />
      {!start.text && (
        <p class="exercise-howto muted">
          Ein Feld je Zeile, etwa <code>{writeFields([SAMPLE_FIELD], view.notation)}</code>. Verknüpfungen brauchen
          keine Nummer.
        </p>
      )}
      <div class="exercise-actions needs-js no-print">
        <button type="button" class="button primary" onClick={check}>
          Antwort prüfen
        </button>
        <button type="button" class="button quiet" data-repeatable onClick={() => change({ kind: 'undo' })}>
          <Icon name="undo" /> Rückgängig
        </button>
        <button type="button" class="button quiet" onClick={restart}>
          <Icon name="reset" /> Neu beginnen
        </button>
      </div>
      <Feedback verdict={shown?.verdict} round={shown?.round ?? 0}>
        {shown && <Remarks {...shown} />}
        {shown?.verdict === 'passed' && <Explanation {...exercise} />}
      </Feedback>
      {hasTried && offersSolution && (
        <button
          type="button"
          role="switch"
          class="small no-print"
          aria-checked={showsFindings}
          onClick={() => setShowsFindings(!showsFindings)}
        >
          Befunde der automatischen Prüfung zeigen (sie können die Lösung verraten)
        </button>
      )}
      {showsFindings && <FindingList records={records} onReveal={(finding) => editor.current?.reveal(finding)} />}
      {showsFindings && findings.length === 0 && (
        <p class="small muted">
          Kein Befund. Ob der Datensatz zur Aufgabe passt, sieht die automatische Prüfung nicht.
        </p>
      )}
    </>
  );
}
