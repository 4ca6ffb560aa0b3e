import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Finding } from '../../rules-core/entries/checking.ts';
import {
  checkLinks,
  type FoundRecord,
  type Link,
  linksIn,
  lobidSearchUrl,
  type RecordNumber,
} from '../../rules-core/entries/lookup.ts';
import { applyEdits, counted, displayName, quote, SEVERITY_LABELS } from '../../rules-core/entries/records.ts';
import { Picture } from '../example/pictures/Picture.tsx';
import { Icon } from '../site/Icon.tsx';
import { Failure, LookupButton, MarcXmlLink, Outside, Progress } from './controls.tsx';
import { FindTarget, type LinkedText } from './FindTarget.tsx';
import { fetchRecords } from './fetch-records.ts';
import { WHOLE_NOTATION, withRelatives } from './relations.ts';
import { SERVICE_NAME } from './service.ts';
import { useLookup } from './use-lookup.ts';

interface Props extends LinkedText {
  /** What is fetched holds for this sheet alone. */
  sheetId: string;
  onReveal(finding: Finding): void;
}

/** What came for which numbers. The findings follow from it and the present text, so none is ever out of date. */
interface Fetched {
  asked: ReadonlySet<string>;
  records: FoundRecord[];
}

const MOST_LINKS = 100;
const MOST_LISTED = 10;
const LINKS = { one: 'Verknüpfung', many: 'Verknüpfungen' };
const FINDINGS = { one: 'Befund', many: 'Befunde' };
const PICTURES = [
  { kind: 'tree', codes: ['adue'] },
  { kind: 'timeline', codes: ['vorg', 'nach'] },
] as const;

const keyOf = ({ kind, value }: RecordNumber): string => `${kind} ${value}`;

function summary(checked: number, findings: number, unchecked: number): string {
  const rest = unchecked > 0 ? ` Nicht geprüft: ${counted(unchecked, LINKS)}.` : '';
  return `${counted(checked, LINKS)} geprüft, ${findings > 0 ? counted(findings, FINDINGS) : 'ohne Befund'}.${rest}`;
}

function LinkFinding({ finding, link, onReveal, ...linked }: Props & { finding: Finding; link: Link }): JSX.Element {
  const { rule, severity, message, fixes } = finding;
  return (
    <li class={`finding tone-${severity}`} data-rule={rule} data-severity={severity}>
      <Icon name={severity} />
      <p>
        <button
          type="button"
          class="finding-severity"
          title="Stelle im Datensatz zeigen"
          onClick={() => onReveal(finding)}
        >
          {SEVERITY_LABELS[severity].one}
        </button>{' '}
        {message}
      </p>
      <div class="finding-actions no-print">
        {fixes.map(({ title, edits }) => (
          <button
            key={title}
            type="button"
            class="button small"
            data-fix
            onClick={() => linked.onMend(applyEdits(linked.text, edits))}
          >
            <Icon name="fix" />
            {title}
          </button>
        ))}
        {rule.startsWith('link-') && <FindTarget link={link} {...linked} />}
      </div>
    </li>
  );
}

function WayRound({ link: { number, field, type } }: { link: Link }): JSX.Element {
  const name = displayName(field);
  if (number?.kind === 'gnd') return <MarcXmlLink number={number.value} />;
  return <Outside href={lobidSearchUrl(name, [type])}>{quote(name)} bei lobid suchen</Outside>;
}

/** „Verknüpfungen prüfen“, and a search for each link that has no number. */
export function LinkCheck(props: Props): JSX.Element | null {
  const { text, notation, sheetId } = props;
  const { result, isBusy, failure, start } = useLookup<Fetched>(sheetId);
  const links = useMemo(() => linksIn(text, notation), [text, notation]);
  const numbered = links.filter(({ number }) => number).slice(0, MOST_LINKS);
  const withoutNumber = links.filter(({ number }) => !number);
  const checked = numbered.filter(({ number }) => number && result?.asked.has(keyOf(number)));
  const findings = result ? checkLinks(text, notation, checked, result.records) : [];
  if (links.length === 0) return null;

  function check(): void {
    const numbers = numbered.flatMap(({ number }) => number ?? []);
    start(async (ask) => ({ asked: new Set(numbers.map(keyOf)), records: await fetchRecords(numbers, ask) }));
  }

  return (
    <section class="lookup link-check" aria-label="Verknüpfungen">
      {numbered.length > 0 && (
        <div class="lookup-row no-print">
          <LookupButton isBusy={isBusy} run={check}>
            Verknüpfungen prüfen bei {SERVICE_NAME}
          </LookupButton>
          <span class="lookup-note">Gesendet werden nur die verknüpften Nummern.</span>
        </div>
      )}
      <Progress isBusy={isBusy}>
        {checked.length > 0 && !failure && summary(checked.length, findings.length, links.length - checked.length)}
      </Progress>
      {failure && (
        <Failure message={failure}>
          <ul>
            {numbered.slice(0, MOST_LISTED).map((link) => (
              <li key={link.field.from}>
                <WayRound link={link} />
              </li>
            ))}
          </ul>
        </Failure>
      )}
      {findings.length > 0 && (
        <ul class="findings" aria-label="Befunde an Verknüpfungen">
          {checked.flatMap((link) =>
            findings
              .filter(({ from }) => from === link.field.from)
              .map((finding) => <LinkFinding key={finding.from} {...props} finding={finding} link={link} />),
          )}
        </ul>
      )}
      {withoutNumber.length > 0 && (
        <div class="lookup-row no-print">
          <span>Ohne gültige Nummer:</span>
          {withoutNumber.slice(0, MOST_LISTED).map((link) => (
            <FindTarget key={link.field.from} link={link} {...props} />
          ))}
        </div>
      )}
      {PICTURES.map(({ kind, codes }) => {
        const drawn = result ? withRelatives(props, checked, result.records, codes) : '';
        return drawn && <Picture key={kind} kind={kind} view={{ text: drawn, notation: WHOLE_NOTATION }} />;
      })}
    </section>
  );
}
