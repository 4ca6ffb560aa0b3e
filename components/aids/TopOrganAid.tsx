import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { adviseOnTopOrgan } from '../../rules-core/entries/aids.ts';
import { lineNotation } from '../../rules-core/entries/records.ts';
import { viewIn } from '../editor/written-text.ts';
import { Checkbox } from './controls.tsx';
import { Drafts } from './Drafts.tsx';
import { AidHost } from './host.ts';
import { inGuideline, Outcome } from './Outcome.tsx';
import type { QuestionsProps } from './use-form.ts';

const SAMPLE = '110 Sängerbund Musterstadt\n410 Sängerbund Musterstadt$bVorstand$4spio';

export const TOP_ORGAN_START = { record: SAMPLE };

const STAGES = {
  waiting: {
    title: 'Die 410 mit „spio“ bleibt vorerst stehen',
    text:
      'Prüfen Sie, ob die Sacherschließung schon einen Datensatz für das Organ hat. ' +
      'Wenn nicht, legen Sie ihn an und ergänzen im Entwurf die übrigen Pflichtfelder. ' +
      'Machen Sie das per Mailbox bekannt.',
    anchor: 'spio-eigener-datensatz',
  },
  answered: {
    title: 'Die 410 mit „spio“ darf gelöscht werden',
    text: 'Im Entwurf für die Hauptkörperschaft ist sie entfernt.',
    anchor: 'spio-loeschen',
  },
} as const;

export function TopOrganAid({ values: { record = '', answered }, notation }: QuestionsProps): JSX.Element {
  const { start } = useContext(AidHost);
  const [unneeded, setUnneeded] = useState<readonly string[]>(start.unneeded?.split('\n') ?? []);
  const question = { record, unneeded, allAnswered: Boolean(answered) };
  const { problem, organs, drafts, notes } = adviseOnTopOrgan(question, lineNotation(notation));
  const stage = STAGES[answered ? 'answered' : 'waiting'];

  function toggle(organ: string): void {
    setUnneeded(unneeded.includes(organ) ? unneeded.filter((other) => other !== organ) : [...unneeded, organ]);
  }

  return (
    <>
      <label class="field">
        Datensatz mit „spio“, in einer der vier Notationen
        <textarea name="record" rows={4} spellcheck={false}>
          {start.record === SAMPLE ? viewIn({ text: SAMPLE, notation: 'pica3' }, notation).text : start.record}
        </textarea>
      </label>
      {(organs.length > 1 || organs.some((organ) => unneeded.includes(organ))) && (
        <fieldset>
          <legend>
            Welche Organe braucht die Formalerschließung? Wählen Sie bei mehreren Namen desselben Organs nur einen.
          </legend>
          {organs.map((organ) => (
            <label key={organ}>
              <input type="checkbox" checked={!unneeded.includes(organ)} onInput={() => toggle(organ)} /> {organ}
            </label>
          ))}
          <input type="hidden" name="unneeded" value={unneeded.join('\n')} />
        </fieldset>
      )}
      <Checkbox name="answered">Alle Redaktionen haben auf die Mailbox-Nachricht geantwortet.</Checkbox>
      <Outcome
        tone={problem ? 'warning' : 'info'}
        title={problem ? 'Noch kein Entwurf' : stage.title}
        passages={problem ? [] : [inGuideline('spitzenorgane', stage.anchor)]}
      >
        {problem ?? [stage.text, ...notes].join(' ')}
      </Outcome>
      <Drafts drafts={drafts} notation={notation} profile="rda" explained="top-organ-variant" />
    </>
  );
}
