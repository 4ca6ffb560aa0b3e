import { parseHTML } from 'linkedom';

export interface Passage {
  html: string;
  section: string | undefined;
}

const HEADINGS = 'h2, h3, h4';

/** A sentence often leans on those before it („Eine von ihnen …“), so its paragraph is quoted up to it. */
function quoteSentence(sentence: Element): string {
  let before = '';
  for (let node = sentence.previousSibling; node; node = node.previousSibling) before = String(node) + before;
  return `<p>${before && `<span class="muted">${before}</span>`}<span data-cited>${sentence.innerHTML}</span></p>`;
}

/** The sentence, or the first paragraph of a section; with the list or note that a colon announces. */
function quote(target: Element): string {
  const first = target.matches(HEADINGS) ? target.parentElement?.nextElementSibling : target;
  if (!first) return '';
  const opening = first.matches('span') ? quoteSentence(first) : first.outerHTML;
  const announced = first.textContent.trim().endsWith(':') ? first.closest('p')?.nextElementSibling : undefined;
  if (announced?.matches('ul, ol')) return opening + announced.outerHTML;
  return announced?.matches('blockquote') ? opening + announced.innerHTML : opening;
}

/** Cuts the passage at `anchor` out of a rendered guideline, so that it can stand on another page. */
export function extractPassage(guidelineHtml: string, anchor: string, pageUrl: string): Passage | undefined {
  const { document } = parseHTML(`<html><body>${guidelineHtml}</body></html>`);
  const marks = [...document.querySelectorAll('[id]')];
  const position = marks.findIndex(({ id }) => id === anchor);
  const target = marks[position];
  if (!target) return undefined;
  const section = marks.slice(0, position + 1).findLast((mark) => mark.matches(HEADINGS))?.textContent;

  for (const mark of marks) mark.removeAttribute('id');
  for (const control of document.querySelectorAll('.norm-link, sup')) control.remove();
  for (const link of document.querySelectorAll('a[href^="#"]')) {
    link.setAttribute('href', pageUrl + link.getAttribute('href'));
  }
  return { html: quote(target), section };
}
