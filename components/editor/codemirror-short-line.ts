// A line that cannot wrap cannot move anything. Told so, the browser lays out that line for a key, and not the page.
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const COLUMNS = 64;
/** The padding on both sides, with room to spare. */
const MARGIN_COLUMNS = 5;
/** Latin-1 without its invisible characters: one column each in any monospaced font. */
const SHORT = new RegExp(`^[ -~¡-¬®-ÿ]{0,${COLUMNS}}$`);

const mark = Decoration.line({ class: 'cm-short-line' });

export const shortLine: Extension = [
  EditorView.decorations.compute(['doc', 'selection'], ({ doc, selection }) => {
    const { text, from } = doc.lineAt(selection.main.head);
    return SHORT.test(text) ? Decoration.set(mark.range(from)) : Decoration.none;
  }),
  EditorView.theme({
    '&': { containerType: 'inline-size' },
    [`@container (width >= ${COLUMNS + MARGIN_COLUMNS}ch)`]: {
      '.cm-short-line': { contain: 'size layout', height: '1lh' },
    },
  }),
];
