import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { counted, type LineNotationId } from '../../rules-core/entries/records.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { Verdict } from '../findings/Verdict.tsx';
import { FixedRecord } from '../fixed-record/FixedRecord.tsx';
import { NotationChoice } from '../fixed-record/NotationChoice.tsx';
import { Icon } from '../site/Icon.tsx';
import type { NewRecord } from './draft.ts';

const OPEN = { one: 'Angabe fehlt', many: 'Angaben fehlen' };

function Status({ toDos, checked, hasFaults }: NewRecord): JSX.Element {
  const missing = toDos.filter(({ kind }) => kind === 'missing').length;
  const lacksNumbers = toDos.some(({ kind }) => kind === 'link');
  if (hasFaults || (missing === 0 && !lacksNumbers)) return <Verdict records={checked} />;
  return (
    <p class="verdict">
      <Icon name="none" />
      <span data-verdict="none">{missing > 0 ? counted(missing, OPEN) : 'Nur Nummern fehlen'}</span>
    </p>
  );
}

/** The record as far as it is known, checked. Where it has little room, it scrolls to the line that has changed. */
export function GrowingRecord({ record, notation }: { record: NewRecord; notation: LineNotationId }): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  const before = useRef<readonly string[]>([]);
  useLayoutEffect(() => {
    const lines = record.text.split('\n');
    const changed = lines.findIndex((line) => !before.current.includes(line));
    before.current = lines;
    const line = frame.current?.querySelectorAll<HTMLElement>('.record-text > div')[changed];
    if (line && frame.current) frame.current.scrollTop = line.offsetTop - frame.current.clientHeight / 3;
  }, [record.text]);

  return (
    <div class="growing-record" data-draft>
      <div class="growing-head">
        <NotationChoice own={notation} />
        <Status {...record} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <section class="growing-body" ref={frame} tabIndex={0} aria-label="Ihr Datensatz">
        <FixedRecord text={record.text} notation={notation} />
        <FindingList records={record.checked} />
      </section>
    </div>
  );
}
