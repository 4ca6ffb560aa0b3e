import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted, FIXES, germanNumber, IN_RECORDS } from '../../../rules-core/entries/records.ts';
import type { FixedRecord } from '../batch/jobs.ts';
import { startJob } from '../batch/start-job.ts';
import { Changes } from '../Changes.tsx';
import { Dialog } from '../Dialog.tsx';
import { WHAT_IS_SAFE } from '../wording.ts';
import type { FileWork } from './file-work.ts';
import { Progress } from './Progress.tsx';
import { ruleTitle } from './RuleChart.tsx';

interface Found {
  records: FixedRecord[];
  failure: string | undefined;
}

const RECORDS_AT_A_TIME = 100;

function byRule(rules: readonly string[]): string {
  const groups = [...Map.groupBy(rules, ruleTitle)];
  return groups.map(([title, { length }]) => `${title} (${germanNumber(length)})`).join(', ');
}

function Preview({ records }: Pick<Found, 'records'>): JSX.Element {
  const [shown, setShown] = useState(RECORDS_AT_A_TIME);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, also by keyboard
    <section class="preview" tabIndex={0} aria-label="Vorschau">
      {records.slice(0, shown).map(({ record, name, changes, refusal }) => (
        <div key={record}>
          <h3>
            {name} <span class="muted">Nr. {germanNumber(record)}</span>
          </h3>
          {refusal ? <p>Bleibt, wie er ist. {refusal}</p> : <Changes changes={changes} />}
        </div>
      ))}
      {records.length > shown && (
        <button type="button" class="button small" onClick={() => setShown(shown + RECORDS_AT_A_TIME)}>
          Weitere zeigen (noch {germanNumber(records.length - shown)})
        </button>
      )}
    </section>
  );
}

/** Works out the safe fixes of the whole file, shows them, and applies them as one step. */
export function FileFixes({ work, onClose }: { work: FileWork; onClose(): void }): JSX.Element {
  const [percent, setPercent] = useState(0);
  const [found, setFound] = useState<Found>();

  useEffect(() => {
    const records: FixedRecord[] = [];
    return startJob(
      { kind: 'safe-fixes', ...work.edited() },
      {
        onProgress: setPercent,
        onOutput: (output) => output.kind === 'fixed' && records.push(output.fixed),
        onEnd: (failure) => setFound({ records, failure }),
      },
    );
  }, []);

  const fixed = found?.records.filter(({ refusal }) => !refusal) ?? [];
  const rules = fixed.flatMap(({ applied }) => applied);
  const fixes = counted(rules.length, FIXES);
  const confirm = found && fixed.length > 0 && { label: `${fixes} anwenden`, run: () => work.applySafeFixes(fixed) };

  return (
    <Dialog title="Sichere Korrekturen" confirm={confirm} onClose={onClose}>
      {!found && <Progress label="Suche nach sicheren Korrekturen" percent={percent} />}
      <p role="status">
        {confirm === false && 'Für keinen offenen Befund gibt es eine sichere Korrektur.'}
        {confirm && `${fixes} in ${counted(fixed.length, IN_RECORDS)}: ${byRule(rules)}.`}
      </p>
      {confirm && <p class="muted">{WHAT_IS_SAFE}</p>}
      {found?.failure && <p class="notice tone-warning">{found.failure}</p>}
      {found?.records[0] && <Preview records={found.records} />}
    </Dialog>
  );
}
