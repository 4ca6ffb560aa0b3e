import {
  autocompletion,
  type Completion,
  type CompletionResult,
  closeCompletion,
  currentCompletions,
  pickedCompletion,
  selectedCompletion,
  setSelectedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { withMeanings } from './known-values.ts';
import type { Suggestion, Suggestions } from './suggest.ts';

export { startCompletion };

export function completion(suggestionsIn: (state: EditorState) => Suggestions | undefined): Extension {
  /** The text may have changed since the list was drawn, so the place is worked out afresh. */
  function apply(view: EditorView, picked: Completion): boolean {
    const found = suggestionsIn(view.state);
    const chosen = found?.suggestions.find(({ label, detail }) => label === picked.label && detail === picked.detail);
    if (!found || !chosen) return false;
    const { from, to } = found;
    const insert = chosen.insert + (chosen.after ?? '');
    if (insert === view.state.sliceDoc(from, to)) return closeCompletion(view);
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + chosen.insert.length },
      annotations: pickedCompletion.of(picked),
      userEvent: 'input.complete',
    });
    // A tag or a subfield's mark is followed by a value, which may be a code.
    if (found.kind !== 'value') startCompletion(view);
    return true;
  }

  function resultIn(state: EditorState): CompletionResult | null {
    const found = suggestionsIn(state);
    if (!found) return null;
    return {
      from: found.from,
      to: found.to,
      options: found.suggestions.map(({ label, detail }: Suggestion) => ({ label, detail, apply })),
      filter: false,
      // An open list follows each key at once, unless it has to wait for meanings.
      update(_result, _from, _to, context) {
        const result = withMeanings(() => resultIn(context.state));
        return result instanceof Promise ? null : result;
      },
    };
  }

  /** The entry that Enter takes: the one that the arrow keys chose, or the first of a begun code. */
  function preferred(state: EditorState): Completion | undefined {
    const [first] = currentCompletions(state);
    return selectedCompletion(state) ?? (first && suggestionsIn(state)?.begun ? first : undefined);
  }

  function accept(view: EditorView, picked: Completion | undefined): boolean {
    if (picked && apply(view, picked)) return true;
    closeCompletion(view);
    return false;
  }

  return [
    autocompletion({
      override: [
        ({ state, pos, explicit }) =>
          explicit || state.doc.lineAt(pos).text !== '' ? withMeanings(() => resultIn(state)) : null,
      ],
      selectOnOpen: false,
      icons: false,
      // An arrow key that comes just after the list has opened must not move the caret instead.
      interactionDelay: 0,
    }),
    Prec.highest(
      keymap.of([
        {
          key: 'Tab',
          run: (view) => accept(view, selectedCompletion(view.state) ?? currentCompletions(view.state)[0]),
          shift: (view) => accept(view, undefined),
        },
        { key: 'Enter', run: (view) => accept(view, preferred(view.state)) },
      ]),
    ),
    EditorView.updateListener.of(({ view }) => {
      const { state } = view;
      if (currentCompletions(state).length === 0) return;
      // A list that scrolls must be focusable.
      view.dom.closest('.record-editor')?.querySelector('[role="listbox"]')?.setAttribute('tabindex', '0');
      if (!selectedCompletion(state) && preferred(state)) view.dispatch({ effects: setSelectedCompletion(0) });
    }),
    EditorState.phrases.of({ Completions: 'Vorschläge' }),
  ];
}
