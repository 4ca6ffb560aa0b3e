// The record before CodeMirror is there: coloured HTML that the browser itself lets the reader edit.
import { type Content, type Mark, marksOf, tokensOf } from './marks.ts';

export interface TextSelection {
  anchor: number;
  head: number;
}

/** The attributes of the editable element, static or not. */
export function textboxAttributes(label: string): Record<string, string> {
  return {
    role: 'textbox',
    'aria-multiline': 'true',
    'aria-label': label,
    spellcheck: 'false',
    autocapitalize: 'off',
    autocorrect: 'off',
    translate: 'no',
  };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function lineHtml(line: string, start: number, inside: readonly Mark[]): string {
  const end = start + line.length;
  const edges = inside.flatMap(({ from, to }) => [Math.max(from, start), Math.min(to, end)]);
  const cuts = [...new Set([start, end, ...edges])].sort((a, b) => a - b);
  const pieces = cuts.slice(0, -1).map((cut, index) => {
    const text = escapeHtml(line.slice(cut - start, (cuts[index + 1] ?? end) - start));
    const classes = new Set(inside.filter(({ from, to }) => from <= cut && cut < to).map((mark) => mark.className));
    return classes.size > 0 ? `<span class="${[...classes].join(' ')}">${text}</span>` : text;
  });
  return `<div>${pieces.join('') || '<br>'}</div>`;
}

export function linesHtml(content: Content): string {
  const waiting = marksOf(content, tokensOf(content.text, content.notation)).sort((a, b) => b.from - a.from);
  let inside: Mark[] = [];
  let html = '';
  let start = 0;
  for (const line of content.text.split('\n')) {
    const end = start + line.length;
    const begun = waiting.splice(waiting.findLastIndex(({ from }) => from >= end) + 1);
    inside = [...inside, ...begun].filter(({ to }) => to > start);
    html += lineHtml(line, start, inside);
    start = end + 1;
  }
  return html;
}

export function staticHtml(content: Content, label: string): string {
  const attributes = Object.entries(textboxAttributes(label)).map(([name, value]) => `${name}="${escapeHtml(value)}"`);
  return `<div class="record-text" contenteditable="plaintext-only" ${attributes.join(' ')}>${linesHtml(content)}</div>`;
}

/** The text and the selection as the browser's own editing left them, which mixes blocks, `<br>` and line feeds. */
export function readStaticText(element: HTMLElement): { text: string; selection: TextSelection } {
  const selected = element.ownerDocument.getSelection();
  const selection = { anchor: 0, head: 0 };
  let text = '';

  function note(node: Node, offset: number): void {
    if (node === selected?.anchorNode && offset === selected.anchorOffset) selection.anchor = text.length;
    if (node === selected?.focusNode && offset === selected.focusOffset) selection.head = text.length;
  }

  function endLine(): void {
    if (text !== '' && !text.endsWith('\n')) text += '\n';
  }

  function visit(node: Node): void {
    if (node instanceof Text) {
      if (node === selected?.anchorNode) selection.anchor = text.length + selected.anchorOffset;
      if (node === selected?.focusNode) selection.head = text.length + selected.focusOffset;
      text += node.data;
      return;
    }
    if (node.nodeName === 'DIV') endLine();
    note(node, 0);
    if (node.nodeName === 'BR') text += '\n';
    node.childNodes.forEach((child, index) => {
      visit(child);
      note(node, index + 1);
    });
    if (node.nodeName === 'DIV') endLine();
  }

  visit(element);
  text = text.replace(/\n$/, '');
  const { anchor, head } = selection;
  return { text, selection: { anchor: Math.min(anchor, text.length), head: Math.min(head, text.length) } };
}
