import { parseHTML } from 'linkedom';

/** What serves an article's own page. A decision aid is `.no-print`, and takes its heading and introduction along. */
const DROPPED = [
  '.copy-links',
  '.norm-link',
  '.heading:has(#entscheidungshilfe) + p',
  '.heading:has(#entscheidungshilfe)',
  '.no-print',
];
const ID_REFERENCES = ['popovertarget', 'for', 'aria-labelledby', 'aria-describedby', 'aria-controls'];

/** A live record is drawn again in the browser, and its ids are unique on the whole site. */
function outsideRecords(article: Element, selector: string): Element[] {
  return [...article.querySelectorAll(selector)].filter((element) => !element.closest('[data-live]'));
}

/** An article's anchor, or that of a place in it, which begins as on its page: styles rely on that. */
function editionAnchor(article: string, anchor?: string): string {
  return anchor ? `${anchor}--${article}` : article;
}

function renameIds(article: Element): void {
  const renamed = new Map<string, string>();
  for (const element of outsideRecords(article, '[id]')) {
    renamed.set(element.id, editionAnchor(article.id, element.id));
    element.id = editionAnchor(article.id, element.id);
  }
  for (const name of ID_REFERENCES) {
    for (const element of outsideRecords(article, `[${name}]`)) {
      const ids = (element.getAttribute(name) ?? '').split(' ');
      element.setAttribute(name, ids.map((id) => renamed.get(id) ?? id).join(' '));
    }
  }
}

/**
 * Makes one document of articles that were written as pages, each an `<article id data-page="its address">`.
 * Their ids become unique, and links between them stay within the document.
 */
export function combineArticles(html: string): string {
  const { document } = parseHTML(`<html><body>${html}</body></html>`);
  const articles = [...document.querySelectorAll('article[data-page]')];
  const byPage = new Map(articles.map((article) => [article.getAttribute('data-page'), article.id]));
  for (const article of articles) {
    for (const selector of DROPPED) for (const element of outsideRecords(article, selector)) element.remove();
    for (const details of outsideRecords(article, 'details')) details.setAttribute('open', '');
    renameIds(article);
  }
  const ids = new Set([...document.querySelectorAll('[id]')].map(({ id }) => id));
  for (const article of articles) {
    for (const link of outsideRecords(article, 'a[href]')) {
      const [path, anchor] = (link.getAttribute('href') ?? '').split('#');
      const page = path || article.getAttribute('data-page');
      const target = byPage.get(page);
      if (!target) continue;
      const here = [editionAnchor(target, anchor), !path && anchor].find((id) => id && ids.has(id));
      link.setAttribute('href', here ? `#${here}` : `${page}#${anchor}`);
    }
  }
  return document.body.innerHTML;
}
