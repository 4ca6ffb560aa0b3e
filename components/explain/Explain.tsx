import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { AfterPause } from '../editor/AfterPause.tsx';
import type { ExplainedProps } from './ExplainedRecords.tsx';

const FAILED = 'Die Erklärung ließ sich nicht laden. Prüfen Sie die Verbindung und laden Sie die Seite neu.';

function Failure(): JSX.Element {
  return (
    <p class="notice tone-error" role="alert">
      {FAILED}
    </p>
  );
}

export function LoadedExplanation(props: ExplainedProps): JSX.Element | null {
  const [Loaded, setLoaded] = useState<ComponentType<ExplainedProps>>();
  useEffect(() => {
    import('./ExplainedRecords.tsx').then(
      ({ ExplainedRecords }) => setLoaded(() => ExplainedRecords),
      () => setLoaded(() => Failure),
    );
  }, []);
  return Loaded ? (
    <AfterPause>
      <Loaded {...props} />
    </AfterPause>
  ) : null;
}

/** The button „Erklären“, and below it the explanation. `opened` shows that without a press. */
export function Explain({ opened = false, ...record }: ExplainedProps & { opened?: boolean | undefined }): JSX.Element {
  const [chosen, setChosen] = useState<boolean>();
  const isOpen = chosen ?? opened;
  return (
    <>
      <button
        type="button"
        class="button small explain needs-js no-print"
        aria-expanded={isOpen}
        data-pagefind-ignore
        onClick={() => setChosen(!isOpen)}
      >
        Erklären
      </button>
      {isOpen && <LoadedExplanation {...record} />}
    </>
  );
}
