import { parseHTML } from 'linkedom';

export function plainText(html: string): string {
  const element = parseHTML('<html></html>').document.createElement('div');
  element.innerHTML = html;
  return element.textContent.replace(/\s+/g, ' ').trim();
}
