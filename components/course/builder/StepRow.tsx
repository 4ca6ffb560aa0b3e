import type { JSX } from 'preact';
import { Icon, type IconName } from '../../site/Icon.tsx';
import type { Content, Label } from '../content.ts';
import { isMinutes, isNote, MOST_MINUTES, type NoteStep, type Step } from '../course.ts';
import { OWN_EXERCISE_PAGE } from '../step-address.ts';
import { KIND_LABELS } from '../wording.ts';
import { Correction } from './Correction.tsx';
import { StepLink, StepSource } from './StepName.tsx';
import type { DragState } from './use-drag.ts';

interface Props {
  step: Step;
  label: Label | Content | undefined;
  at: number;
  count: number;
  dragState: DragState;
  onGrab(event: PointerEvent): void;
  /** `control` names the button that should keep the focus. */
  onMove(to: number, control: string): void;
  onChange(step: Step): void;
  onRemove(): void;
}

function NoteFields({ step, at, onChange }: Props & { step: NoteStep }): JSX.Element {
  return (
    <>
      <input
        value={step.title}
        placeholder="Überschrift"
        aria-label={`Überschrift der Notiz, Schritt ${at + 1}`}
        onInput={({ currentTarget }) => onChange({ ...step, title: currentTarget.value })}
      />
      <textarea
        value={step.note}
        rows={2}
        placeholder="Text für die Teilnehmenden"
        aria-label={`Text der Notiz, Schritt ${at + 1}`}
        onInput={({ currentTarget }) => onChange({ ...step, note: currentTarget.value })}
      />
    </>
  );
}

function Name(props: Props): JSX.Element {
  const { step, label } = props;
  if (isNote(step)) return <NoteFields {...props} step={step} />;
  if (!label) return <span class="muted">Wird geladen …</span>;
  if ('text' in label) return <span class="notice tone-warning">{label.text}</span>;
  return (
    <>
      <StepLink address={step.address} title={label.title} />
      <StepSource {...label} />
      {'exercise' in label && step.address.startsWith(OWN_EXERCISE_PAGE) && (
        <Correction address={step.address} content={label} />
      )}
    </>
  );
}

export function StepRow(props: Props): JSX.Element {
  const { step, label, at, count, dragState, onGrab, onMove, onChange, onRemove } = props;
  const name = label?.title ?? `Schritt ${at + 1}`;

  function moveByKey(event: KeyboardEvent): void {
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: count - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    onMove(to, 'grip');
  }

  function setMinutes({ valueAsNumber }: HTMLInputElement): void {
    const minutes = Math.min(Math.max(Math.round(valueAsNumber), 0), MOST_MINUTES);
    onChange({ ...step, minutes: isMinutes(minutes) ? minutes : undefined });
  }

  const tool = (
    control: string,
    icon: IconName,
    action: string,
    more: JSX.IntrinsicElements['button'],
  ): JSX.Element => (
    <button
      type="button"
      class="button quiet"
      data-control={control}
      title={action}
      aria-label={`${action}: ${name}`}
      {...more}
    >
      <Icon name={icon} />
    </button>
  );

  return (
    <li data-step={label?.kind ?? ''} data-drag={dragState}>
      {tool('grip', 'grip', 'Ziehen oder mit den Pfeiltasten verschieben', {
        onPointerDown: onGrab,
        onKeyDown: moveByKey,
      })}
      <span class="overline">
        {at + 1}
        {label && ` · ${KIND_LABELS[label.kind]}`}
      </span>
      <div class="builder-name">
        <Name {...props} />
      </div>
      <div class="builder-tools">
        <label>
          <input
            type="number"
            min={0}
            max={MOST_MINUTES}
            value={step.minutes ?? ''}
            placeholder={label && String(label.minutes)}
            aria-label={`Minuten: ${name}`}
            onInput={({ currentTarget }) => setMinutes(currentTarget)}
          />
          Min.
        </label>
        {tool('up', 'up', 'Nach oben', { 'aria-disabled': at === 0, onClick: () => onMove(at - 1, 'up') })}
        {tool('down', 'down', 'Nach unten', {
          'aria-disabled': at === count - 1,
          onClick: () => onMove(at + 1, 'down'),
        })}
        {tool('remove', 'close', 'Entfernen', { onClick: onRemove })}
      </div>
    </li>
  );
}
