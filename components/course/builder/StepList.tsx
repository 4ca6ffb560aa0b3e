import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { quoted } from '../../site/quoted.ts';
import type { Content, Label } from '../content.ts';
import type { Step } from '../course.ts';
import { changeCourse, removeStep } from '../drafts.ts';
import { noteRemoval } from './removals.ts';
import { StepRow } from './StepRow.tsx';
import { useDrag } from './use-drag.ts';

interface Props {
  steps: readonly Step[];
  labels: readonly (Label | Content | undefined)[];
}

const changeSteps = (change: (steps: Step[]) => Step[]): void =>
  changeCourse(({ steps }) => ({ steps: change(steps) }));

export function StepList({ steps, labels }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const [message, setMessage] = useState('');
  /** Rows belong to places, so the focus has to follow a step that moves. */
  const follow = useRef<() => HTMLElement | null | undefined>();
  const nameOf = (at: number): string => quoted(labels[at]?.title ?? `Schritt ${at + 1}`);

  function focusLater(at: number, control: string): void {
    follow.current = () => list.current?.children[at]?.querySelector(`[data-control="${control}"]`);
  }

  function move(from: number, to: number, control: string): void {
    const step = steps[from];
    if (!step || !steps[to] || from === to) return;
    focusLater(to, control);
    setMessage(`${nameOf(from)} ist jetzt Schritt ${to + 1} von ${steps.length}.`);
    changeSteps((all) => all.toSpliced(from, 1).toSpliced(to, 0, step));
  }

  const drag = useDrag(list, (from, to) => move(from, to, 'grip'));
  useLayoutEffect(() => {
    follow.current?.()?.focus();
    follow.current = undefined;
  }, [steps]);

  return (
    <>
      {steps.length === 0 && (
        <p class="builder-empty">
          Noch keine Schritte. Wählen Sie unter „Hinzufügen“ aus, oder öffnen Sie einen fertigen Kurs und bearbeiten Sie
          ihn als Kopie.
        </p>
      )}
      <ol class="builder-steps" ref={list}>
        {steps.map((step, at) => (
          <StepRow
            key={at}
            {...{ step, at }}
            label={labels[at]}
            count={steps.length}
            dragState={drag.stateOf(at)}
            onGrab={(event) => drag.start(event, at)}
            onMove={(to, control) => move(at, to, control)}
            onChange={(changed) => changeSteps((all) => all.with(at, changed))}
            onRemove={() => noteRemoval({ message: `${nameOf(at)} ist entfernt.`, undo: removeStep(at) })}
          />
        ))}
      </ol>
      <p class="visually-hidden" role="status">
        {message}
      </p>
    </>
  );
}
