// The record before CodeMirror is there: coloured HTML that the browser itself lets the reader edit.
import { SPECIAL_CHARACTERS } from '../../rules-core/entries/records.ts';
import { type Content, coloursOf, type Highlight, underlinesOf } from './marks.ts';
import { specialAttributes } from './special-characters.ts';

export interface TextSelection {
  anchor: number;
  head: number;
}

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

function attributesHtml(attributes: Record<string, string>): string {
  return Object.entries(attributes)
    .map(([name, value]) => `${name}="${escapeHtml(value)}"`)
    .join(' ');
}

function specialHtml(character: string): string {
  return `<span ${attributesHtml(specialAttributes(character))}>${character}</span>`;
}

/** One pass over text and highlights, since the workbench opens records of up to a million characters. */
export function linesHtml(content: Content): string {
  const { text } = content;
  const highlights: Highlight[] = [...coloursOf(text, content.notation), ...underlinesOf(content)].sort(
    (a, b) => b.from - a.from,
  );
  /** Where each class that is in force ends. */
  const ends = new Map<string, number>();

  function advanceTo(at: number): void {
    for (let next = highlights.at(-1); next && next.from <= at; next = highlights.at(-1)) {
      ends.set(next.className, Math.max(next.to, ends.get(next.className) ?? 0));
      highlights.pop();
    }
    for (const [className, end] of ends) if (end <= at) ends.delete(className);
  }

  function lineHtml(start: number, end: number): string {
    let html = '';
    for (let at = start; at < end; ) {
      advanceTo(at);
      const cut = Math.min(end, highlights.at(-1)?.from ?? end, ...ends.values());
      const piece = escapeHtml(text.slice(at, cut)).replace(SPECIAL_CHARACTERS, specialHtml);
      html += ends.size > 0 ? `<span class="${[...ends.keys()].sort().join(' ')}">${piece}</span>` : piece;
      at = cut;
    }
    return `<div>${html || '<br>'}</div>`;
  }

  let html = '';
  let start = 0;
  for (const { length } of text.split('\n')) {
    html += lineHtml(start, start + length);
    start += length + 1;
  }
  return html;
}

export function staticHtml(content: Content, label: string): string {
  const attributes = attributesHtml(textboxAttributes(label));
  return `<div class="record-text" contenteditable="plaintext-only" ${attributes}>${linesHtml(content)}</div>`;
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
