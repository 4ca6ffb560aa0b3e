import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Finding, type Fix, type RecordResult, ruleById } from '../../rules-core/entries/checking.ts';
import { SEVERITY_LABELS } from '../../rules-core/entries/records.ts';
import { AfterPause } from '../editor/AfterPause.tsx';
import { ruleHref, todayHref } from '../site/addresses.ts';
import { Icon } from '../site/Icon.tsx';
import { currentFinding } from './current.ts';
import './findings.css';
import { sourceLink } from './links.ts';

interface Props {
  records: readonly RecordResult[];
  /** Without it no fixes are offered. The edits refer to the text that the latest `records` came from. */
  onFix?: ((fix: Fix) => void) | undefined;
  /** Makes each finding's severity a button that shows its place. */
  onReveal?: ((finding: Finding) => void) | undefined;
  /** For an example that nobody has touched: beside the fixes, one link for each rule, and like hints as one. */
  brief?: boolean | undefined;
  /** Further controls of a finding. While the reader types, they keep the finding that they were drawn for. */
  actions?: ((finding: Finding) => ComponentChildren) | undefined;
  /** The same for controls that mend it, which stand with its fixes. */
  remedies?: Props['actions'];
}

interface ListProps extends Omit<Props, 'onFix'> {
  onFix: ((finding: Finding, fix: Fix) => void) | undefined;
}

interface ItemProps extends Omit<ListProps, 'records'> {
  finding: Finding;
  isFirstOfRule: boolean;
  /** Which of several records it is in. */
  place: string | undefined;
  /** How many like hints it stands for, itself included. */
  count: number;
}

function Item({
  finding,
  isFirstOfRule,
  place,
  count,
  brief,
  actions,
  remedies,
  onFix,
  onReveal,
}: ItemProps): JSX.Element {
  const { rule, severity, message, today, fixes } = finding;
  const source = sourceLink(finding);
  // Today's rule says more than the format's table does.
  const showsSource = today ? !brief && ruleById(rule)?.source !== 'format' : isFirstOfRule || !brief;
  const word = SEVERITY_LABELS[severity].one;
  return (
    <li class={`finding tone-${severity}`} data-rule={rule} data-severity={severity}>
      <Icon name={severity} />
      <p>
        {onReveal && !brief ? (
          <button
            type="button"
            class="finding-severity"
            title="Stelle im Datensatz zeigen"
            onClick={() => onReveal(finding)}
          >
            {word}
          </button>
        ) : (
          <span class="finding-severity">{word}</span>
        )}
        {place && <span class="muted"> ({place})</span>} {message}
        {count > 1 && <span class="muted"> Das gilt für {count} Verknüpfungen.</span>}
      </p>
      <div class="finding-actions no-print">
        {onFix &&
          fixes.map((fix) => (
            <button
              key={fix.title}
              type="button"
              class="button small needs-js"
              data-fix
              onClick={() => onFix(finding, fix)}
            >
              <Icon name="fix" />
              <span class="visually-hidden">Korrigieren: </span>
              {fix.title}
            </button>
          ))}
        {remedies?.(finding)}
        {today && (isFirstOfRule || !brief) && <a href={todayHref(today.page, today.anchor)}>Zur heutigen Regel</a>}
        {source && showsSource && <a href={source.href}>{source.label}</a>}
        {source && !brief && <a href={ruleHref(rule)}>Zur Prüfregel</a>}
        {actions?.(finding)}
      </div>
    </li>
  );
}

/** A model record shows the placeholder in every link. */
const OPEN_LINK = 'link-placeholder';

/** More would slow typing down and help nobody. */
const MAX_LISTED = 100;

function List({ records, onFix, ...shared }: ListProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const placeOf = (index: number): string | undefined => (records.length > 1 ? `${index + 1}. Datensatz` : undefined);
  const listed = records.flatMap(({ findings }, index) => {
    const alike = shared.brief ? findings.filter(({ rule }) => rule === OPEN_LINK) : [];
    return findings
      .filter((finding) => alike.indexOf(finding) < 1)
      .map((finding) => ({ finding, place: placeOf(index), count: finding === alike[0] ? alike.length : 1 }));
  });
  const skipped = new Set(records.flatMap((record) => record.skipped ?? []));

  function applyFix(finding: Finding, fix: Fix): void {
    // The button is about to vanish, and the focus must not go with it.
    frame.current?.focus({ preventScroll: true });
    onFix?.(finding, fix);
  }

  return (
    <div class="findings" ref={frame} tabIndex={-1} data-pagefind-ignore>
      {listed.length > 0 && (
        <ul aria-label="Befunde">
          {listed.slice(0, MAX_LISTED).map(({ finding, place, count }, index) => (
            <Item
              key={`${index} ${finding.rule}`}
              finding={finding}
              isFirstOfRule={listed.findIndex((other) => other.finding.rule === finding.rule) === index}
              place={place}
              count={count}
              {...shared}
              onFix={onFix && applyFix}
            />
          ))}
        </ul>
      )}
      {listed.length > MAX_LISTED && <p class="muted">Die Liste zeigt die ersten {MAX_LISTED} Befunde.</p>}
      {[...skipped].map((reason) => (
        <p key={reason} class="muted">
          {reason}
        </p>
      ))}
    </div>
  );
}

/** While the reader types, the list stays as it was. A click in it then acts on the present text, or not at all. */
export function FindingList(props: Props): JSX.Element {
  const { records, onFix, onReveal } = props;
  const latest = useRef(props);
  latest.current = props;
  const current = (finding: Finding): Finding | undefined => currentFinding(finding, records, latest.current.records);

  function fix(finding: Finding, chosen: Fix): void {
    const fixes = current(finding)?.fixes ?? [];
    const fresh = fixes.includes(chosen) ? chosen : fixes.find(({ title }) => title === chosen.title);
    if (fresh) latest.current.onFix?.(fresh);
  }

  function reveal(finding: Finding): void {
    const fresh = current(finding);
    if (fresh) latest.current.onReveal?.(fresh);
  }

  return (
    <AfterPause>
      <List {...props} onFix={onFix && fix} onReveal={onReveal && reveal} />
    </AfterPause>
  );
}
