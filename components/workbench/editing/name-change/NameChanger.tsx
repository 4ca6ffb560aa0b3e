import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type NameChange, namedRecords } from '../../../../rules-core/entries/name-change.ts';
import { readRecords, TAG } from '../../../../rules-core/entries/records.ts';
import { useAfterPause } from '../../../editor/pause.ts';
import { Action } from '../../Action.tsx';
import type { Sheet } from '../../sheets/sheets.ts';
import { FollowUp } from './FollowUp.tsx';
import { firstForm, pendingChanges } from './follow-up.ts';
import { NameChangeDialog, type NameForm } from './NameChangeDialog.tsx';
import './name-change.css';

interface Props {
  sheet: Sheet;
  /** Takes the changed text as one step, and the place in it that is worth showing. */
  onChange(text: string, at: number): void;
  /** Stands before the button. */
  children: ComponentChildren;
}

/** „Namen ändern …“, and below it what the changes so far leave to do. */
export function NameChanger({ sheet, onChange, children }: Props): JSX.Element {
  const { content } = useAfterPause(sheet);
  const { text, notation } = content.view;
  const records = useMemo(() => namedRecords(text, notation), [text, notation]);
  const [start, setStart] = useState<NameForm>();
  const [made, setMade] = useState<readonly NameChange[]>([]);
  const head = useRef<HTMLDivElement>(null);

  // A change that was undone, or whose text has made way for another, leaves nothing to do.
  const { past, present } = content.history;
  const steps = [...past, present].filter(({ received }) => received === present.received);
  const changes = made.filter((change) => steps.some((step) => step.text === change.text));
  const pending = useMemo(() => pendingChanges(changes, text, notation, records), [changes.length, records]);

  /** The buttons of the follow-up vanish, and the focus must not go with them. */
  const keepFocus = (): void => head.current?.querySelector('button')?.focus();

  function apply(change: NameChange, record: number): void {
    setMade([...made.filter((other) => other.text !== change.text), change]);
    const shown = [...readRecords(change.text, notation)][change.outcome === 'split' ? record + 1 : record];
    const name = shown?.fields.find(({ tag }) => tag === TAG.preferredName);
    onChange(change.text, name?.from ?? 0);
    setStart(undefined);
    requestAnimationFrame(keepFocus);
  }

  return (
    <>
      <div class="record-head" ref={head}>
        {children}
        {records.length > 0 && (
          <Action icon="fix" look="quiet small no-print" run={() => setStart(firstForm(records))}>
            Namen ändern …
          </Action>
        )}
      </div>
      {changes.length > 0 && (
        <FollowUp
          changes={changes}
          pending={pending}
          lacking={records.flatMap(({ lacks }) => lacks)}
          onChange={setStart}
          onDismiss={() => {
            keepFocus();
            setMade([]);
          }}
        />
      )}
      {start && (
        <NameChangeDialog {...{ text, notation, records, start }} onApply={apply} onClose={() => setStart(undefined)} />
      )}
    </>
  );
}
