// The peer: CodeMirror with line wrapping and nothing else.
import { EditorView } from '@codemirror/view';

export function start(doc: string): void {
  new EditorView({ doc, extensions: EditorView.lineWrapping, parent: document.body });
}
