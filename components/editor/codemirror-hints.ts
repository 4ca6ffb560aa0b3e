import type { EditorState, Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars } from '@codemirror/view';
import { SPECIAL_CHARACTERS } from '../../rules-core/entries/records.ts';
import { withMeanings } from './known-values.ts';
import { nameCharacter, specialAttributes } from './special-characters.ts';

function drawSpecial(code: number): HTMLElement {
  const character = String.fromCodePoint(code);
  const span = Object.assign(document.createElement('span'), { textContent: character });
  for (const [name, value] of Object.entries(specialAttributes(character))) span.setAttribute(name, value);
  return span;
}

/** A keyboard has no tooltip, so the hint names such a character on either side of the caret. */
function specialBeside(state: EditorState, at: number): string | undefined {
  const [character] = state.sliceDoc(Math.max(at - 1, 0), at + 1).match(SPECIAL_CHARACTERS) ?? [];
  return character && nameCharacter(character);
}

/** Draws what cannot be seen, and says in `hint` what stands under the pointer or at the caret. */
export function hints(hint: HTMLElement, explainIn: (state: EditorState, at: number) => string | undefined): Extension {
  function explain({ state, hasFocus }: EditorView, pointer?: number | null): void {
    const at = pointer ?? (hasFocus ? state.selection.main.head : undefined);
    void withMeanings(() => {
      const text = (at !== undefined && (specialBeside(state, at) ?? explainIn(state, at))) || '';
      if (hint.textContent !== text) hint.textContent = text;
    });
  }
  return [
    highlightSpecialChars({ specialChars: SPECIAL_CHARACTERS, render: drawSpecial }),
    EditorView.updateListener.of(({ view, transactions, focusChanged }) => {
      if (transactions.length > 0 || focusChanged) explain(view);
    }),
    EditorView.domEventObservers({
      mousemove: (event, view) => explain(view, view.posAtCoords(event)),
      mouseleave: (_event, view) => explain(view),
    }),
  ];
}
