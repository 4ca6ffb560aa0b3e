import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Finding } from '../../rules-core/entries/checking.ts';
import { checkLinks, type Link, lobidSearchUrl } from '../../rules-core/entries/lookup.ts';
import { counted, displayName, quote } from '../../rules-core/entries/records.ts';
import { Picture } from '../example/pictures/Picture.tsx';
import { Failure, LookupButton, MarcXmlLink, Outside, Progress } from './controls.tsx';
import { FindTarget, type LinkedText, linkAt } from './FindTarget.tsx';
import { checkedAmong, type LinkLookup } from './link-findings.ts';
import { WHOLE_NOTATION, withRelatives } from './relations.ts';
import { SERVICE_NAME } from './service.ts';

interface Props extends LinkedText {
  links: readonly Link[];
  lookup: LinkLookup;
  /** Those that the sheet lists. A link whose finding offers the search needs no second offer. */
  findings: readonly Finding[];
}

const MOST_LINKS = 100;
const MOST_LISTED = 10;
const LINKS = { one: 'Verknüpfung', many: 'Verknüpfungen' };
const FINDINGS = { one: 'Befund', many: 'Befunde' };
const PICTURES = [
  { kind: 'tree', codes: ['adue'] },
  { kind: 'timeline', codes: ['vorg', 'nach'] },
] as const;

function summary(checked: number, findings: number, unchecked: number): string {
  const rest = unchecked > 0 ? ` Nicht geprüft: ${counted(unchecked, LINKS)}.` : '';
  return `${counted(checked, LINKS)} geprüft, ${findings > 0 ? counted(findings, FINDINGS) : 'ohne Befund'}.${rest}`;
}

function WayRound({ link: { number, field, type } }: { link: Link }): JSX.Element {
  const name = displayName(field);
  if (number?.kind === 'gnd') return <MarcXmlLink number={number.value} />;
  return <Outside href={lobidSearchUrl(name, [type])}>{quote(name)} bei lobid suchen</Outside>;
}

/** „Verknüpfungen prüfen“, and a search for each link that has no number. The findings stand among the sheet's. */
export function LinkCheck({ links, lookup, findings, ...linked }: Props): JSX.Element | null {
  const { text, notation } = linked;
  const { result, isBusy, failure, start } = lookup;
  const numbered = links.filter(({ number }) => number).slice(0, MOST_LINKS);
  const offered = new Set(findings.map((finding) => linkAt(finding, links)));
  const withoutNumber = links.filter((link) => !link.number && !offered.has(link));
  const checked = checkedAmong(links, result);
  const found = useMemo(() => (result ? checkLinks(text, notation, checked, result.records) : []), [links, result]);
  if (numbered.length + withoutNumber.length === 0) return null;

  return (
    <section class="lookup link-check" aria-label="Verknüpfungen">
      {numbered.length > 0 && (
        <div class="lookup-row no-print">
          <LookupButton look="small" isBusy={isBusy} run={() => start(numbered)}>
            Verknüpfungen prüfen bei {SERVICE_NAME}
          </LookupButton>
          <span class="lookup-note">Gesendet werden nur die Nummern.</span>
        </div>
      )}
      <Progress isBusy={isBusy}>
        {checked.length > 0 && !failure && summary(checked.length, found.length, links.length - checked.length)}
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
      {withoutNumber.length > 0 && (
        <div class="lookup-row no-print">
          <span class="lookup-note">Ohne gültige Nummer:</span>
          {withoutNumber.slice(0, MOST_LISTED).map((link) => (
            <FindTarget key={link.field.from} link={link} {...linked} />
          ))}
        </div>
      )}
      {PICTURES.map(({ kind, codes }) => {
        const drawn = result ? withRelatives(linked, checked, result.records, codes) : '';
        return drawn && <Picture key={kind} kind={kind} view={{ text: drawn, notation: WHOLE_NOTATION }} />;
      })}
    </section>
  );
}
