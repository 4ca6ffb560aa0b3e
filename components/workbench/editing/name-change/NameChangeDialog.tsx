import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { changedLines } from '../../../../rules-core/entries/files.ts';
import { changeNameIn, type NameChange, type NamedRecord } from '../../../../rules-core/entries/name-change.ts';
import { type Notation, quote } from '../../../../rules-core/entries/records.ts';
import { institutionStore, rememberInstitution } from '../../../storage/institution.ts';
import { Changes } from '../../Changes.tsx';
import { Dialog } from '../../Dialog.tsx';
import { type Decision, NameVerdict } from './NameVerdict.tsx';
import { SplitPreview } from './SplitPreview.tsx';

/** What the reader has entered. */
export interface NameForm {
  /** The record's place in the text. */
  record: number;
  name: string;
  year: string;
  decide?: Decision | undefined;
  followsReform?: boolean | undefined;
  followsSuperior?: boolean | undefined;
  without?: readonly string[] | undefined;
}

interface Props {
  text: string;
  notation: Notation;
  records: readonly NamedRecord[];
  start: NameForm;
  onApply(change: NameChange, record: number): void;
  onClose(): void;
}

const CONFIRMATIONS: Readonly<Record<NameChange['outcome'], string | undefined>> = {
  split: 'Split ausführen',
  update: 'Namen ändern',
  variant: 'Abweichenden Namen ergänzen',
  none: undefined,
};

const HELP =
  'Ändern Sie den Namen. Schreiben Sie wie im Katalog, „Bonn. Bauamt“ und „Kunstverein (Ulm)“, oder mit $b und $g.';

export function NameChangeDialog({ text, notation, records, start, onApply, onClose }: Props): JSX.Element {
  const [form, setForm] = useState(start);
  const [knownLevel] = useState(() => institutionStore.get()?.level);
  const [level, setLevel] = useState(knownLevel ?? '');
  const fill = (part: Partial<NameForm>): void => setForm({ ...form, ...part });
  const chosen = records.find(({ record }) => record === form.record);
  const entered = useMemo(() => changeNameIn(text, notation, { ...form, level }), [text, notation, form, level]);
  // The preview stays while the year's digits come in.
  const isYearBegun = entered.problem !== undefined && /^\d{1,3}$/.test(form.year);
  const change = isYearBegun ? changeNameIn(text, notation, { ...form, level, year: '' }) : entered;
  const { outcome, problem, verdict, differences, subordinates } = change;
  const isAsked = form.name.trim() !== '' && form.name.trim() !== chosen?.typed;
  const isShown = isAsked && outcome !== 'none';
  const label = isAsked && CONFIRMATIONS[entered.outcome];

  function apply(): void {
    if (level && level !== knownLevel) rememberInstitution({ level });
    onApply(change, form.record);
  }

  function advanceOnEnter(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const dialog = event.currentTarget.closest('dialog');
    const lacksYear = outcome === 'split' && form.year.trim() === '';
    dialog?.querySelector<HTMLElement>(lacksYear ? '[name=year]' : '.primary')?.focus();
  }

  return (
    <Dialog title="Namen ändern" confirm={label ? { label, run: apply } : undefined} onClose={onClose}>
      <div class="name-change">
        <div class="name-change-form">
          {records.length > 1 ? (
            <label class="field whole-row">
              Bisheriger Name
              <select
                value={form.record}
                onChange={({ currentTarget: { selectedIndex } }) => {
                  const { record = 0, typed = '' } = records[selectedIndex] ?? {};
                  setForm({ record, name: typed, year: form.year });
                }}
              >
                {records.map(({ record, name }) => (
                  <option key={record} value={record}>
                    {record + 1}. {name}
                  </option>
                ))}
              </select>
            </label>
          ) : (
            <p class="whole-row">
              Bisher: <strong>{chosen?.name}</strong>
            </p>
          )}
          <label class="field">
            Neuer Name
            <input
              type="text"
              autofocus
              spellcheck={false}
              value={form.name}
              onInput={({ currentTarget }) => fill({ name: currentTarget.value })}
              onKeyDown={advanceOnEnter}
            />
          </label>
          <label class="field">
            Jahr der Änderung
            <input
              type="text"
              name="year"
              aria-invalid={isYearBegun}
              autocomplete="off"
              value={form.year}
              onInput={({ currentTarget }) => fill({ year: currentTarget.value })}
              onKeyDown={advanceOnEnter}
            />
          </label>
        </div>
        {!isAsked && <p class="muted">{HELP}</p>}
        {isAsked && problem && <p class="notice tone-warning">{problem}</p>}
        {isAsked && !problem && (
          <NameVerdict change={change} decision={form.decide} onDecide={(decide) => fill({ decide })} />
        )}
        {isAsked && change.choice && differences.some(({ kind }) => kind === 'spelling') && (
          <label class="choices">
            <input
              type="checkbox"
              checked={form.followsReform}
              onChange={({ currentTarget }) => fill({ followsReform: currentTarget.checked })}
            />
            Die neue Schreibweise folgt einer Rechtschreibreform.
          </label>
        )}
        {isAsked && !problem && outcome === 'none' && (verdict !== 'undecided' || form.decide) && (
          <p>Dieser Name steht schon im Datensatz. Es gibt nichts zu ändern.</p>
        )}
        {isShown && subordinates.length > 0 && (
          <p data-subordinates>
            Unter dem bisherigen Namen: {subordinates.map(({ name }) => quote(name)).join(', ')}. Auch ihr Sucheinstieg
            ändert sich; das erledigen Sie im nächsten Schritt.
          </p>
        )}
        {isShown && outcome === 'split' && (
          <SplitPreview
            before={text}
            notation={notation}
            record={form.record}
            change={change}
            level={chosen?.isWhole ? level : undefined}
            onLevel={setLevel}
            onWithout={(without) => fill({ without })}
          />
        )}
        {isShown && outcome !== 'split' && (
          <section aria-label="Vorschau">
            <h3>Im Datensatz</h3>
            <Changes changes={changedLines(text, change.text)} />
          </section>
        )}
      </div>
      {isYearBegun && !problem && <p class="muted">{entered.problem}</p>}
    </Dialog>
  );
}
