// The one player, of a link and of a package.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { lineNotation } from '../../../rules-core/entries/records.ts';
import { NotationChoice } from '../../fixed-record/NotationChoice.tsx';
import { FixedNotation } from '../../fixed-record/use-notation.ts';
import { Icon } from '../../site/Icon.tsx';
import { href } from '../../site/paths.ts';
import { assumeNotation } from '../../storage/notation-choice.ts';
import type { Content } from '../content.ts';
import { type Course, titleOf, USUAL_NOTATION } from '../course.ts';
import type { View } from '../views.ts';
import { countSteps, extentOf } from '../wording.ts';
import { watchKeys } from './keys.ts';
import { Outline } from './Outline.tsx';
import { Pager } from './Pager.tsx';
import type { RunStorage } from './run-storage.ts';
import './player.css';
import { advance, type Run, type RunEvent, startRun, tally } from './run.ts';
import { StepView } from './StepView.tsx';
import { Summary } from './Summary.tsx';
import { usePrinting } from './use-printing.ts';

interface Props {
  course: Course;
  contents: readonly Content[];
  storage: RunStorage;
  startView?: View | undefined;
  onView?(view: View | undefined): void;
  /** Set for one of the site's lessons: its number, and what its summary leads on to. */
  lesson?: { number: number; end: ComponentChildren } | undefined;
  /** Further buttons for the head. */
  children?: ComponentChildren;
}

const IMPRINT =
  'Auswahl, Notizen und eigene Übungen stammen von der Person, die den Kurs zusammengestellt hat, alles andere von ';

/** Links lead out of the course, whose edits and whose frame should outlive them. */
function openLinksElsewhere(): () => void {
  const base = document.head.appendChild(Object.assign(document.createElement('base'), { target: '_blank' }));
  return () => base.remove();
}

export function Player({ course, contents, storage, startView, onView, lesson, children }: Props): JSX.Element {
  // Each guideline has a notation of its own, and a course should not change it from step to step.
  useMemo(() => assumeNotation(USUAL_NOTATION), []);
  const [view, setView] = useState(startView);
  const [run, setRun] = useState(storage.start);
  const [round, setRound] = useState(0);
  const latest = useRef(run);
  const main = useRef<HTMLElement>(null);
  const hasMoved = useRef(false);
  const isPrinting = usePrinting();

  const title = titleOf(course);
  const { length } = contents;
  const isHandout = view === 'handout' || view === 'loesungen';
  const isAtEnd = run.position === length && !isHandout;
  const paper = isHandout || (isPrinting && !isAtEnd) ? { withSolutions: view === 'loesungen' } : undefined;
  const counts = tally(run, contents);
  const { steps } = counts;

  function keep(next: Run, event?: RunEvent): void {
    latest.current = next;
    setRun(next);
    storage.keep(next, event);
  }
  const onEvent = (event: RunEvent): void => keep(advance(latest.current, event), event);
  const go = (to: number): void => onEvent({ kind: 'go', to });

  function show(next: View | undefined): void {
    setView(next);
    onView?.(next);
  }

  function restart(): void {
    keep(startRun(length));
    setRound(round + 1);
  }

  /** Each tab stays at its own step. */
  function follow(stored: Run): void {
    latest.current = { ...stored, position: latest.current.position };
    setRun(latest.current);
  }

  useLayoutEffect(() => storage.watch?.(follow), []);
  useLayoutEffect(openLinksElsewhere, []);
  useLayoutEffect(() => (view === 'beamer' ? watchKeys((by) => go(latest.current.position + by)) : undefined), [view]);
  useLayoutEffect(() => {
    if (hasMoved.current)
      main.current?.querySelector<HTMLElement>('section:not([hidden]) h2')?.focus({ preventScroll: true });
    hasMoved.current = true;
    scrollTo(0, 0);
  }, [run.position, view === 'beamer', isHandout]);

  useLayoutEffect(() => {
    const places = contents.flatMap(({ kind }, at) => (kind === 'exercise' ? at : []));
    if (view === 'loesungen') onEvent({ kind: 'solutions', places });
  }, [view]);

  // A learning platform may show only the top of its frame.
  const isInFrame = window !== parent;
  const pager = !isHandout && <Pager {...{ run, storage }} tally={counts} onGo={go} />;
  return (
    <>
      {isInFrame && pager}
      <div class={`course course-${isHandout ? 'handout' : (view ?? 'steps')} ${paper ? 'course-paper' : ''}`}>
        <header class="course-head">
          <div>
            <h1>{title}</h1>
            <p>
              {lesson && `Lektion ${lesson.number} · `}
              {extentOf(contents)}
              {course.notation && ` · ${lineNotation(course.notation).label}`}
              {paper?.withSolutions && ' · mit Lösungen'}
            </p>
          </div>
          <div class="course-tools no-print">
            {view === undefined ? (
              <>
                <button type="button" class="button quiet small course-wide-only" onClick={() => show('beamer')}>
                  <Icon name="expand" /> Beamer
                </button>
                <button type="button" class="button quiet small" onClick={() => show('handout')}>
                  <Icon name="print" /> Handout
                </button>
                {children}
              </>
            ) : (
              <button type="button" class="button quiet small" onClick={() => show(undefined)}>
                <Icon name="close" /> {isHandout ? 'Handout schließen' : 'Beamer beenden'}
              </button>
            )}
            {isHandout && !course.notation && <NotationChoice own={USUAL_NOTATION} />}
            {isHandout && (course.solutions || startView === 'loesungen') && (
              <button
                type="button"
                role="switch"
                aria-checked={view === 'loesungen'}
                onClick={() => show(view === 'loesungen' ? 'handout' : 'loesungen')}
              >
                Mit Lösungen
              </button>
            )}
            {isHandout && (
              <button type="button" class="button primary" onClick={() => print()}>
                <Icon name="print" /> Drucken
              </button>
            )}
          </div>
        </header>
        {view === undefined && <Outline contents={contents} run={run} onGo={go} />}
        <main ref={main} key={round}>
          {steps < length && run.position === 0 && (
            <p class="notice tone-warning no-print">
              Von diesem Kurs {length - steps === 1 ? 'ist' : 'sind'} {countSteps(length - steps)} nicht verfügbar. Die
              übrigen können Sie bearbeiten.
            </p>
          )}
          <FixedNotation.Provider value={course.notation}>
            {contents.map((content, at) => (
              <StepView key={at} {...{ content, at, run, paper, onEvent }} offersSolution={course.solutions} />
            ))}
          </FixedNotation.Provider>
          {isAtEnd && (
            <Summary {...{ title, contents, run }} isReported={storage.reports} onGo={go} onRestart={restart}>
              {lesson?.end}
            </Summary>
          )}
          <p class="course-imprint">
            {lesson ? 'Diese Lektion stammt von ' : IMPRINT}
            <a href={new URL(href('/'), location.href).href}>GND-Regeln</a>, einem inoffiziellen Angebot.
          </p>
        </main>
        {!isInFrame && pager}
      </div>
    </>
  );
}
