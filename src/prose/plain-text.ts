import { parseHTML } from 'linkedom';

/** The text of rendered markup, such as the content of a slot. */
export function plainText(html: string): string {
  const element = parseHTML('<html></html>').document.createElement('div');
  element.innerHTML = html;
  return element.textContent.replace(/\s+/g, ' ').trim();
}
