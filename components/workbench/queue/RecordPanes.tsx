import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { checkText } from '../../../rules-core/entries/checking.ts';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import { endTyping } from '../../editor/pause.ts';
import { type EditorHandle, RecordEditor } from '../../editor/RecordEditor.tsx';
import { copyText } from '../../site/clipboard.ts';
import { Menu } from '../../site/Menu.tsx';
import { Action } from '../Action.tsx';
import { nameOf, type Row } from '../batch/rows.ts';
import { reviewText } from '../review.ts';
import type { SheetSeed } from '../sheets/sheets.ts';
import { UndoButtons } from '../UndoButtons.tsx';
import { useWindowEvent } from '../use-window-event.ts';
import { FindingsPane } from './FindingsPane.tsx';
import type { FileWork } from './file-work.ts';

export interface RecordPanesHandle {
  /** Moves the focus into the editor, to the gravest finding. */
  enter(): void;
}

interface Props {
  work: FileWork;
  handle: RefObject<RecordPanesHandle>;
  onCopy(seed: SheetSeed): void;
  children: ComponentChildren;
}

export function RecordPanes({ work, handle, onCopy, children }: Props): JSX.Element | null {
  const { queue, profile } = work;
  const { current: record, previous, next } = queue;
  const row = work.rows[record - 1];
  const { text, notation, result, aside } = work.examine(record);
  const shownName = useMemo(() => row && nameOf(row), [record]);
  const editor = useRef<EditorHandle>(null);

  /** The caret only, so that a key does not replace what is underlined. */
  function showGravest(focus: boolean): void {
    const { to = 0, from = 0, tag } = result.findings[0] ?? {};
    const isInField = tag !== undefined && !text.slice(from, to).includes('\n');
    const at = isInField ? to : from;
    void editor.current?.reveal({ from: at, to: at }, { focus });
  }
  handle.current = { enter: () => showGravest(true) };

  useLayoutEffect(() => {
    endTyping();
    showGravest(document.activeElement?.closest('[data-record]') != null);
  }, [record]);

  const go = (target: Row | undefined): (() => void) | undefined => target && (() => queue.show(target.record));

  useWindowEvent('keydown', (event) => {
    const { altKey, key, target } = event;
    // In a select these keys open the list.
    const isTaken = target instanceof Element && target.closest('select, dialog');
    if (!altKey || isTaken || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
    event.preventDefault();
    event.stopPropagation();
    go(key === 'ArrowDown' ? queue.next : queue.previous)?.();
  });

  function copyReview(): void {
    const old = work.unedited(record);
    const before = { text: old.text, records: checkText(old.text, old.notation, { profile }).records };
    // What was set aside is not mended.
    const now = { text, records: [{ ...result, findings: [...result.findings, ...aside] }] };
    void copyText('Befunde', reviewText({ now, before, profile, notation: notation.label, site: location.href }));
  }

  if (!row) return null;
  const title = `Nr. ${germanNumber(record)}: ${nameOf(row)}`;
  return (
    <>
      <section id="editor" class="pane editor-pane" aria-label="Editor">
        <div class="pane-bar">
          <span class="paging no-print">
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
            <button type="button" onClick={copyReview}>
              Befunde kopieren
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
      <FindingsPane work={work} row={row} onReveal={(finding) => editor.current?.reveal(finding)}>
        {children}
      </FindingsPane>
    </>
  );
}
