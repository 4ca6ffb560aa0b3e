import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { MakerProps } from './ExerciseMaker.tsx';

type Maker = typeof import('./ExerciseMaker.tsx');

/** The exercise maker, which few readers need. Its code is fetched when it is first shown. */
export function LoadedMaker(props: MakerProps): JSX.Element {
  const [maker, setMaker] = useState<Maker | 'loading' | 'failed'>('loading');
  useEffect(() => {
    import('./ExerciseMaker.tsx').then(setMaker, () => setMaker('failed'));
  }, []);

  if (maker === 'loading') return <p class="muted">Das Formular wird geladen …</p>;
  if (maker === 'failed')
    return (
      <p class="notice tone-error" role="alert">
        Das Formular ließ sich nicht laden. Prüfen Sie die Verbindung und laden Sie die Seite neu.
      </p>
    );
  return <maker.ExerciseMaker {...props} />;
}
