import type { Markup } from '../../components/course/content.ts';

/** What serves the page around a step, and the marks that only the register and the search read. */
const DROPPED =
  'script, noscript, template, link, style, .copy-links, .norm-link, [data-add-to-course], .aid + .no-print';
const DROPPED_ATTRIBUTE = /^data-(pagefind|term|see)/;

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

export function findAll(elements: readonly Element[], selector: string): Element[] {
  return elements.flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...element.querySelectorAll(selector),
  ]);
}

function livePart(element: Element): Markup | undefined {
  const live = element.getAttribute('data-live');
  if (live) return { example: JSON.parse(live).example };
  const aid = element.matches('.aid') ? element.querySelector('[data-aid]') : undefined;
  if (!aid) return undefined;
  return { aid: aid.getAttribute('data-aid'), given: JSON.parse(aid.getAttribute('data-given') ?? '{}') } as Markup;
}

/** A step's title is an `h2`, so the headings within it begin at `h3`. */
function tagOf({ localName }: Element, lift: number): string {
  return localName.replace(/^h([2-4])$/, (_, depth) => `h${Math.max(Number(depth) - lift, 3)}`);
}

/**
 * Parts of a page as data. `pageHref` is where a link leads whose anchor is not among them.
 * `lift` is the number of levels by which their headings rise.
 */
export function toMarkup(elements: readonly Element[], pageHref: string, lift = 0): Markup[] {
  const ids = new Set(findAll(elements, '[id]').map(({ id }) => id));

  function convert(node: Node): Markup[] {
    if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? [node.textContent ?? ''] : [];
    if (node.matches(DROPPED)) return [];
    const live = livePart(node);
    if (live) return [live];
    const source = node.getAttribute('popovertarget');
    // The list of sources stays on the page, so a mark leads there.
    if (source && !ids.has(source))
      return [{ tag: 'a', attributes: { href: `${pageHref}#${source}` }, children: [node.textContent] }];
    const names = node.getAttributeNames().filter((name) => !DROPPED_ATTRIBUTE.test(name));
    const attributes = Object.fromEntries(names.map((name) => [name, node.getAttribute(name) ?? '']));
    const { href } = attributes;
    if (href?.startsWith('#') && !ids.has(href.slice(1))) attributes.href = pageHref + href;
    return [{ tag: tagOf(node, lift), attributes, children: [...node.childNodes].flatMap(convert) }];
  }

  return elements.flatMap(convert);
}

/** What a reader finds in the markup. Of an example that is its record. */
export function textIn(markup: readonly Markup[], { withRecords }: { withRecords: boolean }): string {
  const texts = markup.map((piece) => {
    if (typeof piece === 'string') return piece;
    if ('tag' in piece) return textIn(piece.children, { withRecords });
    return withRecords && 'example' in piece ? piece.example.record : '';
  });
  return texts.join(' ');
}
