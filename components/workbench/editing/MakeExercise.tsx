import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { asLineNotation, viewIn } from '../../editor/written-text.ts';
import type { Sheet } from '../sheets/sheets.ts';

type Maker = typeof import('../../exercise/ExerciseMaker.tsx');

/** Loads the exercise maker, which few readers need, and gives it the editor's text in a line notation. */
export function MakeExercise({ content, profile }: Pick<Sheet, 'content' | 'profile'>): JSX.Element {
  const [maker, setMaker] = useState<Maker | 'loading' | 'failed'>('loading');
  const notation = asLineNotation(content.view.notation.id) ?? 'pica3';
  const { text } = useMemo(() => viewIn(content.history.present, notation, content.detect), [content]);

  useEffect(() => {
    import('../../exercise/ExerciseMaker.tsx').then(setMaker, () => setMaker('failed'));
  }, []);

  if (maker === 'loading') return <p class="muted">Das Formular wird geladen …</p>;
  if (maker === 'failed')
    return (
      <p class="notice tone-error" role="alert">
        Das Formular ließ sich nicht laden. Laden Sie die Seite neu.
      </p>
    );
  return <maker.ExerciseMaker record={text} notation={notation} profile={profile} />;
}
