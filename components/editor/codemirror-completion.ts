import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  pickedCompletion,
} from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Notation } from '../../rules-core/notations/notation.ts';
import { type Suggestion, suggestAt } from './suggest.ts';

function toCompletion({ label, detail, insert, after = '' }: Suggestion): Completion {
  const completion: Completion = {
    label,
    detail,
    apply: (view, _completion, from, to) =>
      view.dispatch({
        changes: { from, to, insert: insert + after },
        selection: { anchor: from + insert.length },
        annotations: pickedCompletion.of(completion),
        userEvent: 'input.complete',
      }),
  };
  return completion;
}

export function completion(notationOf: (state: EditorState) => Notation): Extension {
  function source({ state, pos, explicit }: CompletionContext): CompletionResult | null {
    const line = state.doc.lineAt(pos);
    const found = line.text !== '' || explicit ? suggestAt(line.text, pos - line.from, notationOf(state)) : undefined;
    if (!found) return null;
    return {
      from: line.from + found.from,
      to: line.from + found.to,
      options: found.suggestions.map(toCompletion),
      filter: false,
    };
  }
  return [
    // Nothing is selected until an arrow key says so. Enter therefore stays a line break for whoever types straight on.
    autocompletion({ override: [source], selectOnOpen: false, icons: false, activateOnCompletion: () => true }),
    // A list that scrolls must be focusable. Tab closes it first, and so goes on to what follows the editor.
    EditorView.updateListener.of(({ view }) =>
      view.dom.closest('.record-editor')?.querySelector('[role="listbox"]')?.setAttribute('tabindex', '0'),
    ),
    EditorView.domEventObservers({ keydown: ({ key }, view) => void (key === 'Tab' && closeCompletion(view)) }),
    EditorState.phrases.of({ Completions: 'Vorschläge' }),
  ];
}
