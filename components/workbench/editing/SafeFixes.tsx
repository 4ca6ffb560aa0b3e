import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  applySafeFixes,
  type Finding,
  type SafeFixes as Result,
  safeFixOf,
} from '../../../rules-core/entries/checking.ts';
import { changedLines } from '../../../rules-core/entries/files.ts';
import { counted, FIXES, type Notation, type Profile } from '../../../rules-core/entries/records.ts';
import { useAfterPause } from '../../editor/pause.ts';
import type { TextView } from '../../editor/written-text.ts';
import { Action } from '../Action.tsx';
import { Changes } from '../Changes.tsx';
import { Dialog } from '../Dialog.tsx';
import { WHAT_IS_SAFE } from '../wording.ts';

interface Props {
  view: TextView<Notation>;
  profile: Profile;
  findings: readonly Finding[];
  onApply(text: string): void;
}

/** Applies all safe fixes as one step, after a preview. */
export function SafeFixes({ view: { text, notation }, profile, findings, onApply }: Props): JSX.Element {
  const [preview, setPreview] = useState<Result>();
  const [done, setDone] = useState<Result>();
  const isOffered = useAfterPause(findings.some(safeFixOf));
  const showPreview = (): void => setPreview(applySafeFixes(text, notation, { profile }));

  function apply(result: Result): void {
    setDone(result);
    onApply(result.text);
  }

  return (
    <>
      {isOffered && (
        <Action icon="fix" look="small no-print" run={showPreview}>
          Alle sicheren Korrekturen …
        </Action>
      )}
      <p class="fixes-done" role="status">
        {done?.text === text &&
          `${counted(done.applied.length, FIXES)} angewendet. „Rückgängig“ stellt den vorigen Text wieder her.`}
      </p>
      {preview && (
        <Dialog
          title="Sichere Korrekturen"
          confirm={{ label: `${counted(preview.applied.length, FIXES)} anwenden`, run: () => apply(preview) }}
          onClose={() => setPreview(undefined)}
        >
          <p class="muted">{WHAT_IS_SAFE}</p>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, also by keyboard */}
          <section class="preview" tabIndex={0} aria-label="Vorschau">
            <Changes changes={changedLines(text, preview.text)} />
          </section>
        </Dialog>
      )}
    </>
  );
}
