import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Proposal } from '../../rules-core/entries/aids.ts';
import { checkText } from '../../rules-core/entries/checking.ts';
import { type LineNotationId, lineNotation, type Profile } from '../../rules-core/entries/records.ts';
import { FindingList } from '../findings/FindingList.tsx';
import { FixedRecord } from '../fixed-record/FixedRecord.tsx';
import { NotationChoice } from '../fixed-record/NotationChoice.tsx';
import { copyText } from '../site/clipboard.ts';
import { AidHost } from './host.ts';
import { openInWorkbench } from './open-in-workbench.ts';

interface Props {
  drafts: readonly Proposal[];
  notation: LineNotationId;
  profile: Profile;
  /** A rule whose finding the aid explains itself. */
  explained?: string;
}

function DraftRecord({ title, text, notation, profile, explained }: Proposal & Omit<Props, 'drafts'>): JSX.Element {
  const { contained } = useContext(AidHost);
  // A name that the reader typed may break a rule that the aid is not about.
  const records = checkText(text, lineNotation(notation), { profile }).records.map(
    ({ from, to, excerpt, findings }) => ({
      from,
      to,
      excerpt,
      findings: findings.filter(({ rule, severity }) => severity !== 'info' && rule !== explained),
    }),
  );

  return (
    <fieldset data-draft>
      <legend>{title}</legend>
      <FixedRecord text={text} notation={notation} />
      {records.some(({ findings }) => findings.length > 0) && <FindingList records={records} />}
      <div class="needs-js">
        <button type="button" class="button small" onClick={() => copyText('Datensatz', text)}>
          Kopieren
        </button>{' '}
        {!contained && (
          <button type="button" class="button small" onClick={() => openInWorkbench({ text, notation, profile })}>
            In der Werkbank öffnen
          </button>
        )}
      </div>
    </fieldset>
  );
}

export function Drafts({ drafts, ...common }: Props): JSX.Element | null {
  if (drafts.length === 0) return null;
  return (
    <>
      <NotationChoice own={common.notation} />
      {drafts.map((draft, index) => (
        <DraftRecord key={index} {...draft} {...common} />
      ))}
    </>
  );
}
