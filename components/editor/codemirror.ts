// The adapter to CodeMirror. It is large, so only `surface.ts` imports it, and only on intent.
import { EditorState, type Extension, type StateEffect, Transaction, type TransactionSpec } from '@codemirror/state';
import { EditorView, tooltips } from '@codemirror/view';
import { difference, type Notation, type Span } from '../../rules-core/entries/records.ts';
import { isCaretInView } from './caret.ts';
import { hints } from './codemirror-hints.ts';
import { keys, plainKeys } from './codemirror-keys.ts';
import { lateCompletion } from './codemirror-late-completion.ts';
import { markingField, shown } from './codemirror-marks.ts';
import { shortLine } from './codemirror-short-line.ts';
import { theme } from './codemirror-theme.ts';
import { explainAt } from './explain.ts';
import type { KeyRun } from './key-run.ts';
import { type Content, tokensOf } from './marks.ts';
import type { EditorEvents, SurfaceParts } from './parts.ts';
import { adaptPaste } from './paste.ts';
import { endTyping, noteTyping } from './pause.ts';
import { type TextSelection, textboxAttributes } from './static-text.ts';

export interface LiveEditor {
  show(content: Content): void;
  reveal(span: Span): void;
  scrollTo(span: Span): void;
  selection(): TextSelection;
  focus(): void;
  destroy(): void;
}

/** What stays visible above and below a place that is shown. */
const CONTEXT_PX = 100;

function isKeystroke(transaction: Transaction): boolean {
  return (
    ['input.type', 'delete.backward', 'delete.forward'].some((event) => transaction.isUserEvent(event)) ||
    transaction.annotation(Transaction.userEvent) === 'input'
  );
}

function reportChanges({ onChange }: EditorEvents, run: KeyRun): Extension {
  return EditorView.updateListener.of(({ transactions, state, startState }) => {
    const own = transactions.filter(({ effects }) => !effects.some((effect) => effect.is(shown)));
    const edits = own.filter(({ docChanged }) => docChanged);
    if (edits.length === 0) {
      if (own.length > 0 && !state.selection.eq(startState.selection)) run.end();
      return;
    }
    const typed = edits.every(isKeystroke);
    if (typed || edits.some((edit) => edit.isUserEvent('input.complete'))) noteTyping();
    else endTyping();
    onChange(state.doc.toString(), typed ? run.key() : undefined);
  });
}

export function createEditor(parts: SurfaceParts, content: Content, selection: TextSelection, run: KeyRun): LiveEditor {
  const { host, hint, label, events } = parts;
  const marking = markingField(content);
  const notationOf = (state: EditorState): Notation => state.field(marking).notation;
  const { length } = content.text;
  const view = new EditorView({
    parent: host,
    doc: content.text,
    selection: { anchor: Math.min(selection.anchor, length), head: Math.min(selection.head, length) },
    extensions: [
      marking,
      theme,
      shortLine,
      lateCompletion(notationOf),
      keys(events),
      plainKeys(type),
      hints(hint, explain),
      tooltips({ parent: host.parentElement ?? host }),
      // Offsets into the owner's text must be offsets into the document.
      EditorState.lineSeparator.of('\n'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ ...textboxAttributes(label), class: 'record-text', tabindex: '0' }),
      EditorView.clipboardInputFilter.of((pasted, state) =>
        adaptPaste(pasted, state.doc.toString(), state.selection.main, notationOf(state)),
      ),
      reportChanges(events, run),
    ],
  });

  function explain(state: EditorState, at: number): string | undefined {
    const { text, from } = state.doc.lineAt(at);
    return explainAt(tokensOf(text, notationOf(state)), at - from, notationOf(state));
  }

  /** A key that the owner has heard of, and that is not drawn yet. */
  let typed: { text: string; spec: TransactionSpec } | undefined;

  /**
   * The owner hears of a key first and answers with its findings, so the line is laid out once. Left to the browser,
   * it is laid out for the character and again for the underline.
   */
  function type(character: string): void {
    const { from, to } = view.state.selection.main;
    const before = view.state.doc.toString();
    const text = before.slice(0, from) + character + before.slice(to);
    typed = { text, spec: { ...view.state.replaceSelection(character), userEvent: 'input.type' } };
    noteTyping();
    events.onChange(text, run.key());
    queueMicrotask(() => {
      // An owner whose text stays the same does not answer.
      drawTyped(shown.of(undefined));
      // The page hears of it as of any other input.
      view.contentDOM.dispatchEvent(
        new InputEvent('input', { inputType: 'insertText', data: character, bubbles: true }),
      );
    });
  }

  function drawTyped(effects: StateEffect<unknown>): void {
    const spec = typed?.spec;
    typed = undefined;
    if (!spec) return;
    view.dispatch({ ...spec, effects });
    // Asked to scroll, CodeMirror measures all that lies around it twice more, even if nothing has to move.
    if (!isCaretInView(host, CONTEXT_PX)) view.dispatch({ scrollIntoView: true });
  }

  function intoView(at: number): StateEffect<unknown> {
    return EditorView.scrollIntoView(Math.min(at, view.state.doc.length), { yMargin: CONTEXT_PX });
  }

  return {
    show(next) {
      const effects = shown.of(next);
      if (typed?.text === next.text) return drawTyped(effects);
      typed = undefined;
      const text = view.state.doc.toString();
      if (text === next.text) return view.dispatch({ effects });
      const changes = difference(text, next.text);
      view.dispatch({ effects, changes, selection: { anchor: changes.from + changes.insert.length } });
    },
    reveal({ from, to }) {
      const end = view.state.doc.length;
      view.dispatch({ selection: { anchor: Math.min(from, end), head: Math.min(to, end) }, effects: intoView(from) });
      view.focus();
    },
    scrollTo({ from }) {
      view.dispatch({ effects: intoView(from) });
    },
    selection: () => view.state.selection.main,
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
