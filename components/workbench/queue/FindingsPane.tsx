import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Finding } from '../../../rules-core/entries/checking.ts';
import { applyEdits, germanNumber, type TextEdit } from '../../../rules-core/entries/records.ts';
import { AfterPause } from '../../editor/AfterPause.tsx';
import { useAfterPause } from '../../editor/pause.ts';
import { FindingList } from '../../findings/FindingList.tsx';
import { ExcerptNote, OpenQuestions } from '../../findings/Unfinished.tsx';
import { Verdict } from '../../findings/Verdict.tsx';
import { Action } from '../Action.tsx';
import { isDone, nameOf, type Row } from '../batch/rows.ts';
import { Changes } from '../Changes.tsx';
import { countedPlaceholders } from '../wording.ts';
import type { FileWork } from './file-work.ts';

interface Props {
  work: FileWork;
  row: Row;
  onReveal(finding: Finding): void;
  /** Stands below the findings. */
  children: ComponentChildren;
}

/** A record's findings, open and set aside, and the reader's changes to it. */
export function FindingsPane({ work, row, onReveal, children }: Props): JSX.Element {
  const { queue } = work;
  const { next } = queue;
  const { record, placeholders } = row;
  const { text, notation, result, aside, keyOf, refusal } = work.examine(record);
  const records = useMemo(() => [result], [result]);
  const changes = useMemo(() => work.changesIn(record), [record, useAfterPause(work.revision)]);
  const partners = [...new Set(row.across.map(({ partner }) => partner))].flatMap((at) => work.rows[at - 1] ?? []);
  const judged = { text, notation, profile: work.profile, records };
  const pane = useRef<HTMLDivElement>(null);

  // Why the file cannot hold the text stands first.
  useLayoutEffect(() => pane.current?.scrollTo({ top: 0 }), [record, useAfterPause(refusal)]);

  /** For a button that its own click removes. */
  const keepingFocus = (run: () => void) => (): void => {
    pane.current?.focus({ preventScroll: true });
    run();
  };

  function addFields(edits: TextEdit[]): void {
    pane.current?.focus({ preventScroll: true });
    // The note may still show a text that has been typed over.
    if (work.examine(record).text === text) work.type(record, applyEdits(text, edits));
  }

  function asideButton(finding: Finding, isAside: boolean): JSX.Element | null {
    const key = keyOf(finding);
    if (key === undefined) return null;
    const toggle = keepingFocus(() => work.setAside(record, key, isAside));
    return (
      <button type="button" class="button quiet small set-aside" onClick={toggle}>
        {isAside ? 'Zurückstellen' : 'Wieder aufnehmen'}
      </button>
    );
  }

  return (
    <section class="pane findings-pane" aria-label="Prüfung">
      <div class="pane-bar">
        {result.findings.length === 0 && aside.length + placeholders > 0 ? (
          <h2>{placeholders > 0 ? 'Noch nicht erledigt' : 'Keine offenen Befunde'}</h2>
        ) : (
          <Verdict records={records} wantsWhole />
        )}
      </div>
      <div class="pane-scroll" ref={pane} tabIndex={-1}>
        <div class="pane-text">
          <AfterPause>
            <p class="record-name">{nameOf(row)}</p>
            {row.damage && <p class="muted">Dieser Datensatz ist in der Datei beschädigt. {row.damage}</p>}
          </AfterPause>
          <FindingList
            records={records}
            onFix={(fix) => work.applyFix(record, fix)}
            onReveal={onReveal}
            actions={(finding) => !refusal && asideButton(finding, true)}
          />
          <AfterPause>
            {placeholders > 0 && result.findings.length === 0 && (
              <p class="notice tone-info">
                {countedPlaceholders(placeholders)}. Ersetzen Sie die drei Punkte durch die Nummer des verknüpften
                Datensatzes.
              </p>
            )}
            <ExcerptNote {...judged} onAdd={addFields} />
            {aside.length + placeholders === 0 && <OpenQuestions {...judged} />}
            {isDone(row) && next && (
              <Action icon="down" look="no-print" run={keepingFocus(() => queue.show(next.record))}>
                Erledigt, weiter zum nächsten
              </Action>
            )}
            {partners.length > 0 && <h2 class="overline">Verglichen mit</h2>}
            {partners.map((partner) => (
              <button
                key={partner.record}
                type="button"
                class="button quiet small partner"
                onClick={() => queue.show(partner.record)}
              >
                Nr. {germanNumber(partner.record)}: {nameOf(partner)}
              </button>
            ))}
            {aside.length > 0 && (
              <>
                <h2 class="overline">Zurückgestellt</h2>
                <ul class="aside-list">
                  {aside.map((finding, index) => (
                    <li key={index}>
                      {finding.message} {asideButton(finding, false)}
                    </li>
                  ))}
                </ul>
              </>
            )}
          </AfterPause>
          {changes.length > 0 && (
            <>
              <div class="changes-head">
                <h2 class="overline">Ihre Änderungen</h2>
                <Action icon="reset" look="quiet small no-print" run={keepingFocus(() => work.revert(record))}>
                  Verwerfen
                </Action>
              </div>
              <Changes changes={changes} />
            </>
          )}
        </div>
        {children}
      </div>
    </section>
  );
}
