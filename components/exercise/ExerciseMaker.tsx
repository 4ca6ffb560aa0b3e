import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import {
  DEFAULT_PROFILE,
  type LineNotationId,
  PROFILE_LABELS,
  PROFILES,
  type Profile,
} from '../../rules-core/entries/records.ts';
import { changeForm, formStore, removeForm, useStoredForm } from './exercise-forms.ts';
import './exercise-maker.css';
import { MakerOutcome, type Take } from './MakerOutcome.tsx';
import { type ExerciseForm, type Made, makeExercise } from './make-exercise.ts';

export interface MakerProps {
  /** Under which name the form is stored. */
  place: string;
  /** The workbench's text. It is the solution until the trainer types or takes over another. */
  record?: string;
  notation: LineNotationId;
  /** Without it, the trainer chooses. */
  profile?: Profile;
  take?: Take;
  /** The form came filled in, so it is not offered to be emptied. */
  isCorrection?: boolean;
}

export function ExerciseMaker({ place, record, notation, take, isCorrection, ...props }: MakerProps): JSX.Element {
  const typed = useStoredForm(place);
  const [result, setResult] = useState<{ made: Made; input: string }>();
  const [emptied, setEmptied] = useState<{ undo(): void }>();
  const id = useId();
  const { title = '', task = '', start = '', solution = record ?? '', hints = '' } = typed ?? {};
  const form: ExerciseForm = { title, task, start, solution, hints };
  const profile = props.profile ?? typed?.profile ?? DEFAULT_PROFILE;
  const input = JSON.stringify([form, profile]);
  const set = (name: keyof ExerciseForm, value: string): void => changeForm(place, { [name]: value });

  function empty(): void {
    setEmptied({ undo: removeForm(place) });
    setResult(undefined);
  }

  function refill(): void {
    emptied?.undo();
    setEmptied(undefined);
  }

  function control(name: keyof ExerciseForm): { value: string; onInput(event: Event): void } {
    return { value: form[name], onInput: ({ target }) => set(name, (target as HTMLInputElement).value) };
  }

  function recordField(name: 'start' | 'solution', label: string): JSX.Element {
    return (
      <div class="field">
        <label for={`${id}-${name}`}>{label}</label>
        <textarea id={`${id}-${name}`} class="exercise-maker-record" rows={6} spellcheck={false} {...control(name)} />
        {record !== undefined && (
          <button type="button" class="button small" onClick={() => set(name, record)}>
            Aktuellen Datensatz als {name === 'start' ? 'Ausgangstext' : 'Lösung'} übernehmen
          </button>
        )}
      </div>
    );
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    setResult({ made: await makeExercise(form, typed?.notation ?? notation, profile), input });
  }

  return (
    <form class="exercise-maker" onSubmit={submit}>
      <p class="small muted">
        Eine Antwort gilt als richtig, wenn sie alles aussagt, was Ihre Lösung aussagt, gleich in welcher Notation und
        Reihenfolge. Nennen Sie in der Aufgabe deshalb jede Tatsache, die dafür nötig ist.{' '}
        {props.profile && `Geprüft wird im Profil ${PROFILE_LABELS[profile]}.`}
      </p>
      {formStore.problem() === 'unsaved' && (
        <p class="notice tone-warning">Ihr Browser speichert das Formular nicht. Lassen Sie die Seite geöffnet.</p>
      )}
      {!props.profile && (
        <label class="field exercise-maker-rules">
          Regeln
          <select
            onChange={({ currentTarget }) => changeForm(place, { profile: PROFILES[currentTarget.selectedIndex] })}
          >
            {PROFILES.map((name) => (
              <option key={name} selected={name === profile}>
                {PROFILE_LABELS[name]}
              </option>
            ))}
          </select>
        </label>
      )}
      <label class="field">
        Titel (freiwillig)
        <input {...control('title')} />
      </label>
      <label class="field">
        Aufgabe
        <textarea rows={3} {...control('task')} />
      </label>
      <div class="exercise-maker-records">
        {recordField('start', 'Ausgangstext (darf leer bleiben)')}
        {recordField('solution', 'Lösung')}
      </div>
      <label class="field">
        Tipps (freiwillig, einer je Zeile)
        <textarea rows={2} {...control('hints')} />
      </label>
      <div class="exercise-maker-link">
        <button type="submit" class="button primary">
          {take ? 'Übung prüfen' : 'Prüfen und Link erzeugen'}
        </button>
        {!isCorrection && (typed || emptied) && (
          <button type="button" class="button quiet" onClick={typed ? empty : refill}>
            {typed ? 'Formular leeren' : 'Leeren rückgängig machen'}
          </button>
        )}
      </div>
      {/* A link to an earlier state of the form must not be copied by mistake. */}
      <div role="status">
        {result && (result.input === input || result.made.status === 'refused') && (
          <MakerOutcome made={result.made} take={take} />
        )}
      </div>
    </form>
  );
}
