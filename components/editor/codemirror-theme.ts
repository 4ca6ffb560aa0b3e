import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** Gives CodeMirror the measures of the static text in editor.css, so that nothing moves when it takes over. */
export const theme: Extension = EditorView.theme({
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'inherit', overflow: 'visible' },
  '.cm-content.record-text': {
    minWidth: '0',
    minHeight: 'var(--record-min-height, 0)',
    padding: 'var(--record-padding)',
    whiteSpace: 'break-spaces',
    wordBreak: 'normal',
    caretColor: 'var(--text)',
  },
  '.cm-line': { padding: '0 0 0 var(--record-indent)' },
  '.cm-tooltip.cm-tooltip-autocomplete': {
    border: '1px solid var(--line-strong)',
    borderRadius: 'var(--radius)',
    background: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    overflow: 'hidden',
    '& > ul': { maxHeight: '16.2em', maxWidth: 'min(32em, 92vw)', fontFamily: 'var(--font-mono)' },
    '& > ul > li': { padding: '0.3em 0.7em', lineHeight: '1.3' },
    '& > ul > li:hover': { background: 'var(--accent-soft)' },
    '& > ul > li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
  },
  '.cm-completionLabel': { fontWeight: '600' },
  '.cm-completionDetail': { marginLeft: '0.8em', fontFamily: 'var(--font-text)', fontStyle: 'normal' },
});
