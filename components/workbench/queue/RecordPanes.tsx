import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Finding } from '../../../rules-core/entries/checking.ts';
import { germanNumber, SEVERITIES } from '../../../rules-core/entries/records.ts';
import { AfterPause } from '../../editor/AfterPause.tsx';
import { endTyping, useAfterPause } from '../../editor/pause.ts';
import { type EditorHandle, RecordEditor } from '../../editor/RecordEditor.tsx';
import { FindingList } from '../../findings/FindingList.tsx';
import { Verdict } from '../../findings/Verdict.tsx';
import { copyText } from '../../site/clipboard.ts';
import { Menu } from '../../site/Menu.tsx';
import { Action } from '../Action.tsx';
import { isDone, type Row } from '../batch/rows.ts';
import { Changes } from '../Changes.tsx';
import type { SheetSeed } from '../sheets/sheets.ts';
import { UndoButtons } from '../UndoButtons.tsx';
import { countedPlaceholders } from '../wording.ts';
import type { FileWork } from './file-work.ts';
import { nameOf } from './RecordList.tsx';

export interface RecordPanesHandle {
  /** Moves the focus into the editor, to the gravest finding. */
  enter(): void;
}

interface Props {
  work: FileWork;
  handle: RefObject<RecordPanesHandle>;
  onCopy(seed: SheetSeed): void;
  /** Stands below the findings. */
  children: ComponentChildren;
}

const gravestFirst = (findings: readonly Finding[]): Finding[] =>
  SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));

/** The editor with the queue's current record, and its findings. */
export function RecordPanes({ work, handle, onCopy, children }: Props): JSX.Element | null {
  const { queue, profile } = work;
  const { current: record, previous, next } = queue;
  const row = work.rows[record - 1];
  const examination = work.examine(record);
  const { text, notation, result, aside, keyOf } = examination;
  const records = useMemo(() => [{ ...result, findings: gravestFirst(result.findings) }], [result]);
  const changes = useMemo(() => work.changesIn(record), [record, useAfterPause(work.revision)]);
  const shownName = useMemo(() => row && nameOf(row), [record]);
  const editor = useRef<EditorHandle>(null);
  const findingsPane = useRef<HTMLDivElement>(null);

  /** The caret only, so that a key does not replace what is underlined. */
  function showGravest(focus: boolean): void {
    const { to = 0, from = 0, tag } = records[0]?.findings[0] ?? {};
    const isInField = tag !== undefined && !text.slice(from, to).includes('\n');
    const at = isInField ? to : from;
    void editor.current?.reveal({ from: at, to: at }, { focus });
  }
  handle.current = { enter: () => showGravest(true) };

  useLayoutEffect(() => {
    endTyping();
    showGravest(document.activeElement?.closest('[data-record]') != null);
  }, [record]);

  // Why the file cannot hold the text stands first.
  useLayoutEffect(() => findingsPane.current?.scrollTo({ top: 0 }), [record, useAfterPause(examination.refusal)]);

  const go = (target: Row | undefined): (() => void) | undefined => target && (() => queue.show(target.record));

  useLayoutEffect(() => {
    function leaf(event: KeyboardEvent): void {
      const { altKey, key, target } = event;
      // In a select these keys open the list.
      const isTaken = target instanceof Element && target.closest('select, dialog');
      if (!altKey || isTaken || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
      event.preventDefault();
      event.stopPropagation();
      go(key === 'ArrowDown' ? queue.next : queue.previous)?.();
    }
    window.addEventListener('keydown', leaf, { capture: true });
    return () => window.removeEventListener('keydown', leaf, { capture: true });
  }, [queue]);

  function goOn(): void {
    findingsPane.current?.focus({ preventScroll: true });
    go(queue.next)?.();
  }

  function asideButton(finding: Finding, isAside: boolean): JSX.Element | null {
    const key = keyOf(finding);
    if (key === undefined) return null;
    const toggle = (): void => {
      findingsPane.current?.focus({ preventScroll: true });
      work.setAside(record, key, isAside);
    };
    return (
      <button type="button" class="button quiet small set-aside" onClick={toggle}>
        {isAside ? 'Zurückstellen' : 'Wieder aufnehmen'}
      </button>
    );
  }

  if (!row) return null;
  const title = `Nr. ${germanNumber(record)}: ${nameOf(row)}`;
  const partners = [...new Set(row.across.map(({ partner }) => partner))].flatMap(
    (partner) => work.rows[partner - 1] ?? [],
  );
  return (
    <>
      <section id="editor" class="pane editor-pane" aria-label="Editor">
        <div class="pane-bar">
          <span class="leaf-buttons no-print">
            <Action
              icon="up"
              look="small"
              name="Vorheriger Datensatz"
              keys="Alt+ArrowUp"
              repeatable
              run={go(previous)}
            />
            <Action icon="down" look="small" name="Nächster Datensatz" keys="Alt+ArrowDown" repeatable run={go(next)}>
              Nächster
            </Action>
          </span>
          <span class="record-place" role="status">
            Nr. {germanNumber(record)}
            {row.id && <span> · GND {row.id}</span>}
            <span class="visually-hidden">, {shownName}</span>
          </span>
          <UndoButtons undo={work.canUndo && (() => work.undo())} redo={work.canRedo && (() => work.redo())} />
          <Menu label="Mehr" name="Mehr zu diesem Datensatz">
            <button type="button" onClick={() => copyText('Datensatz', text)}>
              Datensatz kopieren
            </button>
            <button type="button" onClick={() => onCopy({ title, text, notation: notation.id, profile })}>
              Kopie in eigenem Reiter öffnen
            </button>
          </Menu>
        </div>
        <div class="pane-editor">
          <RecordEditor
            label="Datensatz"
            text={text}
            notation={notation}
            findings={result.findings}
            handle={editor}
            onChange={(changed, typedAt) => work.type(record, changed, typedAt)}
            onUndo={() => work.undo()}
            onRedo={() => work.redo()}
          />
        </div>
      </section>
      <section class="pane findings-pane" aria-label="Prüfung">
        <div class="pane-bar">
          {result.findings.length === 0 && aside.length + row.placeholders > 0 ? (
            <h2>{row.placeholders > 0 ? 'Noch nicht erledigt' : 'Keine offenen Befunde'}</h2>
          ) : (
            <Verdict records={records} />
          )}
        </div>
        <div class="pane-scroll" ref={findingsPane} tabIndex={-1}>
          <div class="pane-text">
            <AfterPause>
              <p class="record-name">{nameOf(row)}</p>
              {row.damage && <p class="muted">Dieser Datensatz ist in der Datei beschädigt. {row.damage}</p>}
            </AfterPause>
            <FindingList
              records={records}
              onFix={(fix) => work.applyFix(record, fix)}
              onReveal={(finding) => editor.current?.reveal(finding)}
              actions={(finding) => !examination.refusal && asideButton(finding, true)}
            />
            <AfterPause>
              {row.placeholders > 0 && result.findings.length === 0 && (
                <p class="notice tone-info">
                  {countedPlaceholders(row.placeholders)}. Ersetzen Sie die drei Punkte durch die Nummer des verknüpften
                  Datensatzes.
                </p>
              )}
              {isDone(row) && next && (
                <Action icon="down" look="no-print" run={goOn}>
                  Erledigt, weiter zum nächsten
                </Action>
              )}
              {partners.length > 0 && <h2 class="overline">Verglichen mit</h2>}
              {partners.map((partner) => (
                <button key={partner.record} type="button" class="button quiet small partner" onClick={go(partner)}>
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
                  <Action
                    icon="reset"
                    look="quiet small no-print"
                    run={() => {
                      findingsPane.current?.focus({ preventScroll: true });
                      work.revert(record);
                    }}
                  >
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
    </>
  );
}
