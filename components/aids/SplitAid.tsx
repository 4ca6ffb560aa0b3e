import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { adviseOnSplit } from '../../rules-core/entries/aids.ts';
import { type NameDifference, verdictOf } from '../../rules-core/entries/checking.ts';
import { lineNotation } from '../../rules-core/entries/records.ts';
import { Checkbox, TextField } from './controls.tsx';
import { Drafts } from './Drafts.tsx';
import { AidHost } from './host.ts';
import { inGuideline, inToday, Outcome } from './Outcome.tsx';
import { NAME_HINT } from './questions/unit-questions.ts';
import type { QuestionsProps } from './use-form.ts';
import { WholeRecord } from './WholeRecord.tsx';

export const SPLIT_START = { earlier: 'Austrian Standards Institute', later: 'Austrian Standards International' };

const MOST_ROWS = 10;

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
            <td>{difference.passages[0] || '–'}</td>
            <td>{difference.passages[1] || '–'}</td>
            <td>{VERDICTS[verdictOf([difference])].weight}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SplitAid({ values, notation }: QuestionsProps): JSX.Element {
  const { start } = useContext(AidHost);
  const { earlier = '', later = '', year, territory, reform } = values;
  const question = { earlier, later, year, underTerritory: Boolean(territory), followsReform: Boolean(reform) };
  const advice = adviseOnSplit(question, lineNotation(notation));
  const { title, tone } = VERDICTS[advice.verdict];
  const onChoice = advice.noteAnchor ? [inToday('namen', advice.noteAnchor)] : [];
  const isAsked = advice.drafts.length > 0;
  const advices = isAsked && advice.isRecord ? advice.tasks : [];
  return (
    <>
      <label class="field">
        Früherer Name, oder sein ganzer Datensatz
        <textarea
          name="earlier"
          class={advice.isRecord ? undefined : 'one-name'}
          rows={Math.min(earlier.split('\n').length, MOST_ROWS)}
          spellcheck={false}
        >
          {start.earlier}
        </textarea>
      </label>
      <div class="field-row">
        <TextField name="later">Späterer Name</TextField>
        <TextField name="year" isShort>
          Jahr der Änderung
        </TextField>
      </div>
      <small>{NAME_HINT}</small>
      {advice.hasSuperior && <Checkbox name="territory">Der Name beginnt mit einer Gebietskörperschaft.</Checkbox>}
      {advice.isRespelled && (
        <Checkbox name="reform">Die spätere Schreibweise folgt einer Rechtschreibreform.</Checkbox>
      )}
      <Outcome
        tone={isAsked ? tone : 'info'}
        title={isAsked ? title : 'Noch offen'}
        passages={isAsked ? [inGuideline('namensaenderungen', advice.anchor), ...onChoice] : []}
      >
        {advice.reason} {advice.note}
      </Outcome>
      <Differences differences={advice.differences} />
      <Drafts drafts={advice.drafts} notation={notation} profile="rda" />
      {advices.length > 0 && (
        <ul aria-label="Noch zu tun">
          {advices.map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      )}
      {isAsked && advice.verdict === 'split' && !advice.isRecord && (
        <WholeRecord values={{ name: later, predecessor1: earlier, begin: year }} />
      )}
    </>
  );
}
