import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../../site/Icon.tsx';
import { activeSheet, type Desk, type DeskAction, DRAFT_ID } from './sheets.ts';

export function SheetTabs({ desk, dispatch }: { desk: Desk; dispatch(action: DeskAction): void }): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const active = activeSheet(desk);

  /** The button that was pressed vanishes, and the focus must not go with it. */
  function leaveFor(action: DeskAction): void {
    list.current?.querySelector('button')?.focus();
    dispatch(action);
  }

  return (
    <div class="no-print">
      <ul class="sheet-tabs" aria-label="Geöffnete Texte" ref={list}>
        {desk.sheets.map(({ id, title, edited }) => (
          <li key={id}>
            <button
              type="button"
              class="sheet-tab"
              title={title}
              aria-current={id === active.id}
              onClick={() => dispatch({ kind: 'activate', id })}
            >
              <span>{title}</span>
              {edited && id !== DRAFT_ID && <small> geändert</small>}
            </button>
            {id !== DRAFT_ID && (
              <button
                type="button"
                class="button quiet small"
                aria-label={`Schließen: ${title}`}
                onClick={() => leaveFor({ kind: 'close', id })}
              >
                <Icon name="close" />
              </button>
            )}
          </li>
        ))}
      </ul>
      <div role="status">
        {desk.closed && (
          <p class="sheet-note">
            <span>„{desk.closed.title}“ ist geschlossen.</span>
            <button type="button" class="button small" onClick={() => leaveFor({ kind: 'reopen' })}>
              Wieder öffnen
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
