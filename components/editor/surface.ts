// The place where a record is typed: the static text first, CodeMirror once the reader turns to it.
import type { Span } from '../../rules-core/entries/records.ts';
import type { LiveEditor } from './codemirror.ts';
import { createKeyRun } from './key-run.ts';
import type { Content } from './marks.ts';
import type { SurfaceParts } from './parts.ts';
import { noteTyping } from './pause.ts';
import { linesHtml, readStaticText } from './static-text.ts';

declare global {
  interface Window {
    /** Whether an input method is composing a character, as the page's first script has seen. */
    isComposing?: boolean;
  }
}

export interface Surface {
  show(content: Content): void;
  /** Selects a part of the text and moves the focus there. Without `focus` it only scrolls there. */
  reveal(span: Span, options?: { focus: boolean }): Promise<void>;
  selection(): Span;
  destroy(): void;
}

const INTENTS = ['pointerover', 'pointerdown', 'focusin'] as const;
const CARET_KEY = /^(?:Arrow|Page|Home|End)/;
const RETRY_MS = 30;

export function createSurface(parts: SurfaceParts, initial: Content): Surface {
  const { host, hint, events } = parts;
  const fixed = host.firstElementChild as HTMLElement;
  const run = createKeyRun();
  let content = initial;
  let editor: LiveEditor | undefined;
  let loading: Promise<void> | undefined;
  let destroyed = false;

  async function takeOver(): Promise<void> {
    // If it cannot be loaded, the static text stays editable and is still checked.
    const codemirror = await import('./codemirror.ts').catch(() => undefined);
    // Swapping the element would break off a composed character or a selection being dragged.
    while (window.isComposing || fixed.matches(':active'))
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    if (!codemirror || destroyed) return;
    const focused = document.activeElement === fixed;
    const { selection } = readStaticText(fixed);
    // The page is laid out during the swap. If that shows both texts or neither, scroll anchoring makes it jump.
    host.style.height = `${host.getBoundingClientRect().height}px`;
    fixed.style.position = 'absolute';
    editor = codemirror.createEditor(parts, content, selection, run);
    // The focus moves first, so that a phone keeps its keyboard open.
    if (focused) editor.focus();
    fixed.remove();
    host.style.removeProperty('height');
  }

  function wake(): Promise<void> {
    loading ??= takeOver();
    return loading;
  }

  function reportTyping(): void {
    const { text } = readStaticText(fixed);
    if (text !== content.text) events.onChange(text, run.key());
  }

  fixed.addEventListener('input', noteTyping);
  fixed.addEventListener('input', reportTyping);
  fixed.addEventListener('pointerdown', run.end);
  fixed.addEventListener('keydown', ({ key }) => CARET_KEY.test(key) && run.end());
  for (const type of INTENTS) host.addEventListener(type, wake, { once: true, passive: true });
  // The hint lies inside the frame, so a click on it means the end of the text.
  hint.addEventListener('mousedown', (event) => {
    event.preventDefault();
    if (editor) editor.reveal({ from: content.text.length, to: content.text.length });
    else getSelection()?.collapse(fixed, fixed.childNodes.length);
  });
  if (host.matches(':hover, :focus-within')) void wake();
  // What was typed before any script was there.
  reportTyping();

  return {
    show(next) {
      if (next.text === content.text && next.notation === content.notation && next.findings === content.findings)
        return;
      content = next;
      if (editor) editor.show(next);
      // Redrawing under the reader's hands would move the caret.
      else if (document.activeElement !== fixed || readStaticText(fixed).text !== next.text)
        fixed.innerHTML = linesHtml(next);
    },
    async reveal(span, { focus } = { focus: true }) {
      await wake();
      if (focus) editor?.reveal(span);
      else editor?.scrollTo(span);
    },
    selection() {
      const { anchor, head } = editor?.selection() ?? readStaticText(fixed).selection;
      return { from: anchor, to: head };
    },
    destroy() {
      destroyed = true;
      editor?.destroy();
    },
  };
}
