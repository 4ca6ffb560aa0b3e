import type { JSX } from 'preact';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import { Icon, type IconName } from '../../site/Icon.tsx';
import { countsOf, gravest, isDone, nameOf, type Row } from '../batch/rows.ts';
import { type Option, Select } from '../Select.tsx';
import { countedFindings, countedPlaceholders } from '../wording.ts';
import type { RecordKind } from './filter.ts';
import type { Queue } from './queue.ts';
import { ruleTitle } from './RuleChart.tsx';
import { VirtualList } from './VirtualList.tsx';

interface Props {
  queue: Queue;
  records: number;
  /** The reader wants to go on in the editor. */
  onEnter(): void;
}

const KINDS: readonly Option<RecordKind>[] = [
  ['found', 'mit Befund'],
  ['error', 'mit Fehlern'],
  ['warning', 'mit Warnungen'],
  ['info', 'mit Hinweisen'],
  ['unlinked', 'mit Platzhalter'],
  ['changed', 'geändert'],
  ['aside', 'zurückgestellt'],
  ['clean', 'ohne Befund'],
  ['skipped', 'übersprungen'],
  ['damaged', 'beschädigt'],
  ['all', 'alle'],
];

function standingOf(row: Row): { icon: IconName; tone: string; verdict: string } {
  const counts = countsOf(row.tallies);
  const severity = gravest(counts);
  if (severity) return { icon: severity, tone: severity, verdict: countedFindings(counts) };
  if (row.placeholders > 0) return { icon: 'link', tone: 'info', verdict: countedPlaceholders(row.placeholders) };
  if (row.skipped) return { icon: 'none', tone: 'none', verdict: 'übersprungen' };
  const verdict = isDone(row) ? 'erledigt' : 'ohne Befund';
  if (row.isExcerpt) return { icon: 'none', tone: 'none', verdict: `Auszug, ${verdict}` };
  return { icon: 'check', tone: 'ok', verdict };
}

function renderRow(row: Row): JSX.Element {
  const { record, skipped, damage, tallies, aside, isChanged } = row;
  const { icon, tone, verdict } = standingOf(row);
  const rules = new Set(tallies.map(({ rule }) => ruleTitle(rule)));
  const details = [isChanged && 'geändert', aside > 0 && `${aside} zurückgestellt`, ...rules].filter(Boolean);
  return (
    <>
      <span class={`row-icon tone-${tone}`}>
        <Icon name={icon} />
      </span>
      <span class="row-name">{nameOf(row)}</span> <span class="row-number">Nr. {germanNumber(record)}</span>{' '}
      <span class="row-verdict">
        <span class={`tone-${tone}`}>{verdict}</span> {damage ?? (details.join(', ') || skipped)}
      </span>
    </>
  );
}

export function RecordList({ queue, records, onEnter }: Props): JSX.Element {
  const { filter, listed } = queue;
  return (
    <section class="pane list-pane no-print" aria-label="Datensätze der Datei">
      <div class="pane-bar">
        <input
          type="search"
          aria-label="Name oder Nummer"
          placeholder="Name, Nummer"
          autocomplete="off"
          value={filter.text}
          onInput={({ currentTarget: { value } }) => queue.search(value)}
        />
        <Select
          id="filter-art"
          label="Datensätze zeigen"
          hidesLabel
          value={filter.kind}
          options={KINDS}
          onChange={(kind) => queue.setFilter({ kind })}
        />
      </div>
      {filter.rule && (
        <p class="rule-filter">
          <span>Regel: {ruleTitle(filter.rule)}</span>
          <button type="button" class="button quiet small" onClick={() => queue.setFilter({ rule: '' })}>
            Aufheben
          </button>
        </p>
      )}
      {listed.length > 0 ? (
        <VirtualList
          id="datensaetze"
          label="Datensätze; die Eingabetaste führt in den Editor"
          items={listed}
          selected={queue.index}
          renderItem={renderRow}
          onSelect={({ record }) => queue.show(record)}
          onEnter={onEnter}
        />
      ) : (
        <p class="list-empty">Kein Datensatz passt zu diesem Filter.</p>
      )}
      <p class="list-foot">
        <span role="status" data-shown>
          {germanNumber(listed.length)} von {germanNumber(records)}
        </span>
        <span class="key-hint">
          Blättern: <kbd>Alt</kbd> <kbd>↓</kbd> <kbd>↑</kbd>
        </span>
      </p>
    </section>
  );
}
