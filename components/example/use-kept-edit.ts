import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { writtenText } from '../editor/edited-text.ts';
import type { EditorHandle } from '../editor/RecordEditor.tsx';
import { editStore } from './edit-store.ts';
import type { KeptFocus } from './kept-edits.ts';
import { type ExampleAction, type ExampleState, isChanged } from './state.ts';

interface Parts {
  frame: RefObject<HTMLElement>;
  editor: RefObject<EditorHandle>;
}

function controlsNamed(name: string, { frame }: Parts): HTMLElement[] {
  const controls = frame.current?.querySelectorAll<HTMLElement>('a, button, summary') ?? [];
  return [...controls].filter(({ textContent }) => textContent === name);
}

function focusAt(element: Element | null, parts: Parts): KeptFocus | undefined {
  if (!(element instanceof HTMLElement) || !parts.frame.current?.contains(element)) return undefined;
  if (element.closest('[data-record]')) return parts.editor.current?.selection();
  return { control: element.textContent, place: controlsNamed(element.textContent, parts).indexOf(element) };
}

function giveFocus(focus: KeptFocus, parts: Parts): void {
  if ('control' in focus) controlsNamed(focus.control, parts)[focus.place]?.focus();
  else void parts.editor.current?.reveal(focus);
}

/** By Back or a reload. Whoever follows a link to the page wants its start or its anchor. */
function hasReturned(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' || entry?.type === 'back_forward';
}

/** Stores the edit and the focus under `key` when the page is left, and brings both back. */
export function useKeptEdit(
  key: string,
  state: ExampleState,
  dispatch: (action: ExampleAction) => void,
  parts: Parts,
): void {
  const latest = useRef(state);
  latest.current = state;
  const dueFocus = useRef<KeptFocus>();

  useLayoutEffect(() => {
    /** A link to a sentence of this page takes the focus along, and Back does not return it. */
    let left: { href: string; focus: KeptFocus | undefined } | undefined;
    const focusNow = (): KeptFocus | undefined => focusAt(document.activeElement, parts);

    /** A stored edit that is not shown yet must not be taken for a reset. */
    let isPending = false;

    function save(): void {
      const { content, profile, allRules } = latest.current;
      const edit = isChanged(latest.current) && { source: writtenText(content), profile, allRules, focus: focusNow() };
      if (!edit && (isPending || !editStore.get()?.[key])) return;
      editStore.update(({ [key]: _old, ...others } = {}) => (edit ? { ...others, [key]: edit } : others));
    }

    async function restore(withFocus: boolean): Promise<void> {
      const stored = editStore.get()?.[key];
      if (!stored) return;
      isPending = true;
      const schema = await import('./kept-edits.ts').catch(() => undefined);
      const edit = schema?.readEdit(stored);
      if (!edit) return;
      isPending = false;
      if (withFocus && document.activeElement === document.body) dueFocus.current = edit.focus;
      dispatch({ kind: 'restore', edit });
    }

    void restore(hasReturned());

    const listening = new AbortController();
    const options = { signal: listening.signal };
    function noteLink({ target }: Event): void {
      const link = target instanceof Element && target.closest('a');
      if (link) left = { href: location.href, focus: focusAt(link, parts) };
    }
    function returnToLink(): void {
      if (left?.focus && left.href === location.href) giveFocus(left.focus, parts);
    }
    parts.frame.current?.addEventListener('click', noteLink, options);
    addEventListener('hashchange', returnToLink, options);
    addEventListener('pagehide', save, options);
    // A phone may drop a hidden page without notice.
    document.addEventListener('visibilitychange', () => document.hidden && save(), options);
    // Meanwhile the example may have been changed on its own page.
    addEventListener('pageshow', ({ persisted }) => persisted && restore(false), options);
    return () => listening.abort();
  }, [key]);

  // Only the restored text has the controls and places that the focus names.
  useLayoutEffect(() => {
    if (!dueFocus.current || !isChanged(state)) return;
    giveFocus(dueFocus.current, parts);
    dueFocus.current = undefined;
  }, [state]);
}
