// A text that is being edited, with its notation and its undo history: in an example, a sheet or an exercise.
import {
  detectLineNotation,
  type LineNotation,
  type LineNotationId,
  type Notation,
} from '../../rules-core/entries/records.ts';
import { advance, type History, redo, startHistory, undo } from './history.ts';
import {
  asLineNotation,
  asWritten,
  type Detect,
  notationOf,
  type TextView,
  viewIn,
  type WrittenText,
} from './written-text.ts';

type IdOf<N extends Notation> = N['id'] | LineNotationId;

interface UndoStep<N extends Notation> extends WrittenText<IdOf<N>> {
  /** The switch under which it was written. Until the next one it is shown as written, whatever its notation. */
  writtenUnder?: number | undefined;
  /** The text that the edits up to this step started from. Only a sheet notes it. */
  received?: WrittenText<IdOf<N>> | undefined;
}

/** Only an edit changes the text. A switch changes the view of it, so looking at another notation loses nothing. */
export interface EditedText<N extends Notation = LineNotation> {
  history: History<UndoStep<N>>;
  view: TextView<N | LineNotation>;
  /** Without one, each text is shown as written. */
  chosen: LineNotationId | undefined;
  switches: number;
  detect: Detect<N | LineNotation>;
}

export type TextAction<N extends Notation = LineNotation> =
  /** The shown text was changed. Its notation is detected. */
  | { kind: 'edit'; text: string; typedAt?: number | undefined }
  /** `checked` is the shown text that the fix was worked out for. */
  | { kind: 'fix'; text: string; checked: string }
  /** Another text takes its place, shown in the chosen notation unless `asWritten`. */
  | { kind: 'replace'; source: WrittenText<IdOf<N>>; asWritten?: boolean }
  | { kind: 'switch'; notation: LineNotationId | undefined }
  | { kind: 'undo' | 'redo' };

function withView<N extends Notation>(state: Omit<EditedText<N>, 'view'>): EditedText<N> {
  const { history, chosen, switches, detect } = state;
  const isConverted = chosen && history.present.writtenUnder !== switches;
  return { ...state, view: isConverted ? viewIn(history.present, chosen, detect) : asWritten(history.present, detect) };
}

export function startText<N extends Notation = LineNotation>(
  source: WrittenText<IdOf<N>>,
  detect: Detect<N | LineNotation> = detectLineNotation,
): EditedText<N> {
  const history = startHistory({ ...source, writtenUnder: 0 });
  return withView({ history, chosen: asLineNotation(source.notation), switches: 0, detect });
}

/** The text as it was last written, to be stored. */
export function writtenText<N extends Notation>({ history }: EditedText<N>): WrittenText<IdOf<N>> {
  const { text, notation, origin } = history.present;
  return { text, notation, ...(origin && { origin }) };
}

function write<N extends Notation>(
  state: EditedText<N>,
  text: string,
  notation: N | LineNotation,
  typedAt?: number,
): EditedText<N> {
  const { history, view, switches } = state;
  const source = writtenText(state);
  const origin = source.notation === view.notation.id ? source.origin : { source, shown: view.text };
  // An empty text, or one pasted in another notation, is a new beginning.
  const continues = notation.id === view.notation.id && text.trim() !== '' && view.text.trim() !== '';
  const step = { text, notation: notation.id, origin: continues ? origin : undefined, writtenUnder: switches };
  return { ...state, history: advance(history, step, typedAt), view: { text, notation, losses: [] } };
}

export function changeText<N extends Notation>(state: EditedText<N>, action: TextAction<N>): EditedText<N> {
  const { history, view, switches } = state;
  switch (action.kind) {
    case 'edit':
      return write(state, action.text, notationOf(action.text, view.notation.id, state.detect), action.typedAt);
    case 'fix':
      return action.checked === view.text ? write(state, action.text, view.notation) : state;
    case 'replace': {
      const step = { ...action.source, writtenUnder: action.asWritten ? switches : undefined };
      return withView({ ...state, history: advance(history, step) });
    }
    case 'switch':
      return withView({
        ...state,
        history: { ...history, typedAt: undefined },
        chosen: action.notation,
        switches: switches + 1,
      });
    case 'undo':
      return withView({ ...state, history: undo(history) });
    case 'redo':
      return withView({ ...state, history: redo(history) });
  }
}
