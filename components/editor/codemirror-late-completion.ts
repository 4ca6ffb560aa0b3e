// CodeMirror's list of completions weighs 8 kB, and is fetched when there is first something to offer.
import { Compartment, type EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Notation } from '../../rules-core/entries/records.ts';
import { withMeanings } from './known-values.ts';
import { type Suggestions, suggestAt } from './suggest.ts';

/** The keys with which CodeMirror opens the list. */
const OPENING_KEYS = [{ key: 'Ctrl-Space' }, { mac: 'Alt-`' }, { mac: 'Alt-i' }];

export function lateCompletion(notationOf: (state: EditorState) => Notation): Extension {
  const slot = new Compartment();

  function suggestionsIn(state: EditorState): Suggestions | undefined {
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    const found = suggestAt(line.text, head - line.from, notationOf(state));
    return found && { ...found, from: line.from + found.from, to: line.from + found.to };
  }

  const isOnEmptyLine = ({ doc, selection }: EditorState): boolean => doc.lineAt(selection.main.head).length === 0;

  async function open(view: EditorView, isAsked: boolean): Promise<void> {
    const list = await import('./codemirror-completion.ts').catch(() => undefined);
    if (!list || slot.get(view.state) !== waiting) return;
    view.dispatch({ effects: slot.reconfigure(list.completion(suggestionsIn)) });
    if (view.hasFocus && (isAsked || !isOnEmptyLine(view.state))) list.startCompletion(view);
  }

  function openByKey(view: EditorView): boolean {
    void open(view, true);
    return true;
  }

  const waiting: Extension = [
    keymap.of(OPENING_KEYS.map((binding) => ({ ...binding, run: openByKey }))),
    EditorView.updateListener.of(({ view, state, transactions }) => {
      if (!transactions.some((edit) => edit.isUserEvent('input.type')) || isOnEmptyLine(state)) return;
      // A promise of suggestions counts too, so that the list and the meanings load side by side.
      if (withMeanings(() => suggestionsIn(state))) void open(view, false);
    }),
  ];
  return slot.of(waiting);
}
