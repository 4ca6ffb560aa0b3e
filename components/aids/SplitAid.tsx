import type { JSX } from 'preact';
import { type NameDifference, verdictOf } from '../../rules-core/names/compare.ts';
import { lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { adviseOnSplit } from '../../rules-core/training/aids/split.ts';
import { useNotation } from '../fixed-record/use-notation.ts';
import { guidelineHref } from '../site/addresses.ts';
import { NameHelp, TextField } from './controls.tsx';
import { Drafts } from './Drafts.tsx';
import { Outcome } from './Outcome.tsx';
import { type AidProps, useForm } from './use-form.ts';

const START = { earlier: 'Austrian Standards Institute', later: 'Austrian Standards International' };

const VERDICTS = {
  split: { title: 'Split', tone: 'info', weight: 'wesentlich' },
  'no-split': { title: 'Kein Split', tone: 'ok', weight: 'geringfügig' },
  undecided: { title: 'Nicht eindeutig', tone: 'warning', weight: 'unklar' },
} as const;

function Differences({ differences }: { differences: readonly NameDifference[] }): JSX.Element | null {
  const worded = differences.filter(({ earlier, later }) => earlier.length + later.length > 0);
  if (worded.length === 0) return null;
  return (
    <table>
      <thead>
        <tr>
          <th>Früher</th>
          <th>Später</th>
          <th>Änderung</th>
        </tr>
      </thead>
      <tbody>
        {worded.map((difference, index) => (
          <tr key={index}>
            <td>{difference.earlier.join(' ') || '–'}</td>
            <td>{difference.later.join(' ') || '–'}</td>
            <td>{VERDICTS[verdictOf([difference])].weight}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SplitAid({ own }: AidProps): JSX.Element {
  const notation = useNotation(own);
  const [{ earlier = '', later = '', territory }, form] = useForm(START);
  const advice = adviseOnSplit({ earlier, later, underTerritory: Boolean(territory) }, lineNotation(notation));
  const { title, tone } = VERDICTS[advice.verdict];
  const isAsked = advice.drafts.length > 0;
  return (
    <form {...form}>
      <TextField name="earlier" label="Früherer Name" start={START.earlier} />
      <TextField name="later" label="Späterer Name" start={START.later} />
      <NameHelp />
      <label hidden={!advice.hasSuperior}>
        <input type="checkbox" name="territory" /> Der Name beginnt mit einer Gebietskörperschaft.
      </label>
      <Outcome
        tone={isAsked ? tone : 'info'}
        title={isAsked ? title : 'Noch offen'}
        passage={isAsked ? guidelineHref('namensaenderungen', advice.anchor) : undefined}
      >
        {advice.reason} {advice.note}
      </Outcome>
      <Differences differences={advice.differences} />
      <Drafts drafts={advice.drafts} notation={notation} profile="rda" />
    </form>
  );
}
