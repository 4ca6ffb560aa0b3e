import type { Content } from '../content.ts';
import type { StepMark, Tally } from './run.ts';

const RESULTS: Readonly<Record<StepMark, string>> = {
  new: 'nicht geöffnet',
  seen: 'nicht bearbeitet',
  tried: 'noch nicht gelöst',
  shown: 'Lösung angesehen',
  guided: 'gelöst, nach Blick in die Lösung',
  solved: 'gelöst',
};

export function resultOf({ kind }: Pick<Content, 'kind'>, mark: StepMark = 'new'): string {
  if (kind === 'missing') return 'nicht verfügbar';
  return kind === 'exercise' || mark === 'new' ? RESULTS[mark] : 'angesehen';
}

export function figuresOf({ seen, steps, solved, exercises }: Tally): string[] {
  return [
    ...(exercises > 0 ? [`${solved} von ${exercises} ${exercises === 1 ? 'Übung' : 'Übungen'} gelöst`] : []),
    `${seen} von ${steps} ${steps === 1 ? 'Schritt' : 'Schritten'} angesehen`,
  ];
}
