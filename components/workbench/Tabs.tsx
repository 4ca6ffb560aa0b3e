import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../site/Icon.tsx';
import { activeSheet, DRAFT_ID, type SheetAction, type SheetSet } from './sheets/sheets.ts';

interface Tab {
  title: string;
  isActive: boolean;
  mark?: string | undefined;
  activate(): void;
  close?: (() => void) | undefined;
}

interface Props {
  sheetSet: SheetSet;
  dispatch(action: SheetAction): void;
  file: Tab | undefined;
}

export function Tabs({ sheetSet, dispatch, file }: Props): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const active = file?.isActive ? undefined : activeSheet(sheetSet);
  const tabs = sheetSet.sheets.map(({ id, title, edited }): [string, Tab] => [
    id,
    {
      title,
      isActive: id === active?.id,
      mark: edited && id !== DRAFT_ID ? 'geändert' : undefined,
      activate: () => dispatch({ kind: 'activate', id }),
      close: id === DRAFT_ID ? undefined : () => dispatch({ kind: 'close', id }),
    },
  ]);
  if (file) tabs.push(['file', file]);

  useLayoutEffect(() => {
    const tab = list.current?.querySelector('[aria-current=true]')?.parentElement;
    if (tab) list.current?.scrollTo({ left: tab.offsetLeft + tab.offsetWidth - list.current.clientWidth });
  }, [active?.id]);

  return (
    <ul class="sheet-tabs needs-js no-print" aria-label="Geöffnete Texte" ref={list} data-pagefind-ignore>
      {tabs.map(([key, { title, isActive, mark, activate, close }]) => (
        <li key={key}>
          <button type="button" class="sheet-tab" title={title} aria-current={isActive} onClick={activate}>
            <span>{title}</span>
            {mark && <small> {mark}</small>}
          </button>
          {close && (
            <button
              type="button"
              class="button quiet small"
              aria-label={`Schließen: ${title}`}
              onClick={() => {
                // This button is about to vanish, and the focus must not go with it.
                list.current?.querySelector('button')?.focus();
                close();
              }}
            >
              <Icon name="close" />
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
