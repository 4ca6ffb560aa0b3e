import { type ChangeSet, type EditorState, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Notation, Span } from '../../rules-core/entries/records.ts';
import { type Content, coloursOf, type Highlight, underlinesOf } from './marks.ts';

export interface Marking {
  notation: Notation;
  colours: DecorationSet;
  underlines: DecorationSet;
}

/** The owner's answer. It highlights a transaction as not coming from the reader. */
export const shown = StateEffect.define<Content | undefined>();

function decorate(highlights: readonly Highlight[], offset = 0): ReturnType<Decoration['range']>[] {
  return highlights.map(({ from, to, className }) =>
    Decoration.mark({ class: className }).range(offset + from, offset + to),
  );
}

function recolour(colours: DecorationSet, doc: Text, changed: Span, notation: Notation): DecorationSet {
  const [from, to] = [doc.lineAt(changed.from).from, doc.lineAt(changed.to).to];
  const add = decorate(coloursOf(doc.sliceString(from, to), notation), from);
  return colours.update({ filterFrom: from, filterTo: to, filter: () => false, add });
}

function readsAlike(one: Notation, other: Notation): boolean {
  return one.id === other.id && one.mark === other.mark && one.impliesMain === other.impliesMain;
}

/** A line's colours depend on nothing but itself and the notation, so only changed lines are read again. */
function coloursAfter(before: Marking, changes: ChangeSet, doc: Text, notation: Notation): DecorationSet {
  // A text that was refused as a whole has no colours to keep.
  if (before.colours.size === 0 || !readsAlike(before.notation, notation))
    return recolour(Decoration.none, doc, { from: 0, to: doc.length }, notation);
  let colours = before.colours.map(changes);
  changes.iterChangedRanges((_fromBefore, _toBefore, from, to) => {
    colours = recolour(colours, doc, { from, to }, notation);
  });
  return colours;
}

function underline(content: Content): DecorationSet {
  return Decoration.set(decorate(underlinesOf(content)), true);
}

export function markingField(initial: Content): StateField<Marking> {
  return StateField.define<Marking>({
    create: ({ doc }: EditorState) => ({
      notation: initial.notation,
      colours: recolour(Decoration.none, doc, { from: 0, to: doc.length }, initial.notation),
      underlines: underline(initial),
    }),
    update(before, { effects, changes, newDoc }) {
      const content = effects.find((effect) => effect.is(shown))?.value;
      if (!content && changes.empty) return before;
      const { notation } = content ?? before;
      return {
        notation,
        colours: coloursAfter(before, changes, newDoc, notation),
        underlines: content ? underline(content) : before.underlines.map(changes),
      };
    },
    // The later one is drawn around the earlier, so that an underline is not cut into pieces.
    provide: (field) => [
      EditorView.decorations.from(field, ({ colours }) => colours),
      EditorView.decorations.from(field, ({ underlines }) => underlines),
    ],
  });
}
