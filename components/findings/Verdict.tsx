import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { RecordResult } from '../../rules-core/entries/checking.ts';
import { AfterPause } from '../editor/AfterPause.tsx';
import { Icon } from '../site/Icon.tsx';
import './findings.css';
import { summarize } from './verdict.ts';

/** Tells a screen reader of each verdict after the first. */
function Announcement({ text }: { text: string }): JSX.Element {
  const first = useRef<string | undefined>(text);
  if (text !== first.current) first.current = undefined;
  return (
    <span class="visually-hidden" role="status">
      {first.current === undefined && `Ergebnis der Prüfung: ${text}`}
    </span>
  );
}

interface Props {
  records: readonly RecordResult[];
  /** An excerpt is then never green. */
  wantsWhole?: true;
}

export function Verdict({ records, wantsWhole }: Props): JSX.Element {
  const { tone, text } = summarize(records, wantsWhole);
  return (
    <p class={`verdict verdict-${tone}`} data-pagefind-ignore>
      <Icon name={tone === 'ok' ? 'check' : tone} />
      <span data-verdict={tone}>{text}</span>
      <AfterPause>
        <Announcement text={text} />
      </AfterPause>
    </p>
  );
}
