import { parseHTML } from 'linkedom';

export interface Passage {
  html: string;
  /** The title of the section that holds the passage. */
  section: string | undefined;
}

const HEADINGS = 'h2, h3, h4';

/** The sentence itself, or the first paragraph of a section; with the list or note that a colon announces. */
function quotedElements(target: Element): Element[] {
  const first = target.matches(HEADINGS) ? target.parentElement?.nextElementSibling : target;
  if (!first) return [];
  const announced = first.textContent.trim().endsWith(':') ? first.closest('p')?.nextElementSibling : undefined;
  return announced?.matches('ul, ol, blockquote') ? [first, announced] : [first];
}

/** Cuts the passage at `anchor` out of a rendered guideline, so that it can stand on another page. */
export function extractPassage(guidelineHtml: string, anchor: string, pageUrl: string): Passage | undefined {
  const { document } = parseHTML(`<html><body>${guidelineHtml}</body></html>`);
  const marks = [...document.querySelectorAll('[id]')];
  const position = marks.findIndex(({ id }) => id === anchor);
  const target = marks[position];
  if (!target) return undefined;
  const section = marks.slice(0, position + 1).findLast((mark) => mark.matches(HEADINGS))?.textContent;

  for (const control of document.querySelectorAll('.norm-link, sup')) control.remove();
  for (const link of document.querySelectorAll('a[href^="#"]')) {
    link.setAttribute('href', pageUrl + link.getAttribute('href'));
  }
  const quoted = quotedElements(target);
  for (const mark of marks) mark.removeAttribute('id');
  const html = quoted.map((element) => (element.matches('span') ? `<p>${element.innerHTML}</p>` : element.outerHTML));
  return { html: html.join('').replace(/<\/?blockquote>/g, ''), section };
}
