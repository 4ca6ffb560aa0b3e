import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { Exercise } from '../../exercise/Exercise.tsx';
import type { ExerciseData } from '../../exercise/exercise.ts';
import { PaperExercise } from '../../exercise/PaperExercise.tsx';
import type { Memory } from '../../exercise/progress.ts';
import { Paragraphs } from '../../exercise/Sentences.tsx';
import type { Content } from '../content.ts';
import { Historical } from '../Historical.tsx';
import { countMinutes, KIND_LABELS } from '../wording.ts';
import { Markup } from './Markup.tsx';
import { isSolved, type Run, type RunEvent } from './run.ts';

interface Props {
  content: Content;
  at: number;
  run: Run;
  offersSolution: boolean;
  /** Set while all steps are shown as a handout. */
  paper: { withSolutions: boolean } | undefined;
  onEvent(event: RunEvent): void;
}

function LiveExercise({ exercise, at, run, offersSolution, onEvent }: Props & { exercise: ExerciseData }): JSX.Element {
  // Drawn only for its own answer, which another tab may change too. Each key in any exercise changes the run.
  return useMemo(() => {
    const memory: Memory = {
      read: () => ({ ...run.answers[at], solved: isSolved(run.marks[at]) }),
      save(_, { solved: _solved, ...answer }) {
        if (Object.keys(answer).length > 0) onEvent({ kind: 'answer', at, answer });
        return true;
      },
    };
    function noteSolution({ target }: Event): void {
      if (target instanceof Element && target.matches('[data-solution][open]')) onEvent({ kind: 'solution', at });
    }
    return (
      <div class="course-live" {...{ onToggleCapture: noteSolution }}>
        <Exercise {...{ exercise, offersSolution, memory }} onResult={(kind) => onEvent({ kind, at })} />
      </div>
    );
  }, [run.answers[at]?.answer?.text]);
}

function Body(props: Props): JSX.Element {
  const { content, paper } = props;
  if ('markup' in content) return <Markup pieces={content.markup} />;
  if (content.kind === 'exercise') {
    return (
      <>
        <LiveExercise {...props} exercise={content.exercise} />
        {paper && <PaperExercise exercise={content.exercise} withSolution={paper.withSolutions} />}
      </>
    );
  }
  if (content.kind === 'note') return <Paragraphs text={content.text} />;
  return <p class="notice tone-warning">{content.text}</p>;
}

/** A step is drawn when it is first shown and then stays, with all that was changed in it. */
export function StepView(props: Props): JSX.Element {
  const { content, at, run, paper } = props;
  const { kind, title, source, minutes } = content;
  const isCurrent = run.position === at;
  const hasCase = content.kind === 'aid' && content.isOwn;
  const isDrawn = useRef(false);
  isDrawn.current ||= isCurrent || paper !== undefined;
  return (
    <section class="course-step" data-step={kind} data-case={hasCase || undefined} hidden={!isCurrent && !paper}>
      <header>
        <p class="overline">
          {at + 1} · {KIND_LABELS[kind]}
          {minutes > 0 && <span class="course-minutes"> · {countMinutes(minutes)}</span>}
        </p>
        <h2 tabIndex={-1}>{title}</h2>
        {source && (kind === 'section' || kind === 'example') && (
          <p class="course-source">
            <a href={source.href}>{source.title}</a> <Historical source={source} />
          </p>
        )}
      </header>
      {isDrawn.current && <Body {...props} />}
      {paper && kind === 'aid' && !hasCase && (
        <p class="small">Diese Hilfe bedienen Sie am Bildschirm: {source?.href}</p>
      )}
    </section>
  );
}
