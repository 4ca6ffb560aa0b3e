import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { copyText } from '../../site/clipboard.ts';
import { Icon } from '../../site/Icon.tsx';
import type { Content } from '../content.ts';
import { KIND_LABELS } from '../wording.ts';
import { isSolved, type Run, tally } from './run.ts';
import { figuresOf, resultOf } from './summary-text.ts';

interface Props {
  title: string;
  contents: readonly Content[];
  run: Run;
  /** Whether a learning platform gets the result. */
  isReported: boolean;
  onGo(to: number): void;
  onRestart(): void;
  /** The way onward. */
  children?: ComponentChildren;
}

export function Summary({ title, contents, run, isReported, onGo, onRestart, children }: Props): JSX.Element {
  const [name, setName] = useState('');
  const figures = figuresOf(tally(run, contents));
  const byline = [name.trim(), new Date().toLocaleDateString('de-DE', { dateStyle: 'long' })]
    .filter(Boolean)
    .join(', ');

  function copy(): void {
    const lines = contents.map(
      (step, at) => `${at + 1}. ${step.title} (${KIND_LABELS[step.kind]}): ${resultOf(step, run.marks[at])}`,
    );
    void copyText('Zusammenfassung', [title, byline, ...figures, '', ...lines].join('\n'));
  }

  function restart(): void {
    if (confirm('Ihre Antworten und Ihr Fortschritt in diesem Kurs werden gelöscht. Von vorn beginnen?')) onRestart();
  }

  return (
    <section class="course-step course-summary" data-summary>
      <header>
        <p class="overline">{byline}</p>
        <h2 tabIndex={-1}>Zusammenfassung</h2>
      </header>
      <p class="course-figures">
        {figures.map((figure) => (
          <strong key={figure}>{figure} </strong>
        ))}
      </p>
      {children}
      <p class="small muted no-print">
        {isReported
          ? 'Ihr Stand und der Anteil der gelösten Übungen gehen an die Lernplattform.'
          : 'Nur Sie sehen diese Zusammenfassung. Kopieren oder drucken Sie sie, um sie weiterzugeben.'}
      </p>
      <div class="course-row no-print">
        <label class="field">
          Ihr Name (freiwillig)
          <input value={name} autocomplete="name" onInput={(event) => setName(event.currentTarget.value)} />
        </label>
        <button type="button" class="button" onClick={copy}>
          <Icon name="copy" /> Zusammenfassung kopieren
        </button>
        <button type="button" class="button" onClick={() => print()}>
          <Icon name="print" /> Drucken
        </button>
      </div>
      <table>
        <thead>
          <tr>
            <th>Nr.</th>
            <th>Schritt</th>
            <th>Stand</th>
          </tr>
        </thead>
        <tbody>
          {contents.map((step, at) => (
            <tr key={at} class={step.kind === 'exercise' ? undefined : 'muted'}>
              <td>{at + 1}</td>
              <td>
                <button type="button" class="course-jump" onClick={() => onGo(at)}>
                  {step.kind === 'exercise' && 'Übung: '}
                  {step.title}
                </button>
              </td>
              <td class={isSolved(run.marks[at]) ? 'course-solved' : undefined}>{resultOf(step, run.marks[at])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" class="button quiet no-print" onClick={restart}>
        <Icon name="reset" /> Von vorn beginnen
      </button>
    </section>
  );
}
