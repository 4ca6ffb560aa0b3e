import { href } from '../site/paths.ts';

/** What a page offers as steps, by the first part of its address. */
const KINDS = {
  heute: 'section',
  richtlinien: 'section',
  beispiele: 'example',
  uebungen: 'exercise',
  hilfen: 'aid',
} as const;

export const OWN_EXERCISE_PAGE = '/eigene-uebung/';

/** The fragment that shows an example with „Erklären“ open. */
export const EXPLAINED = 'erklaert';

export interface StepAddress {
  kind: (typeof KINDS)[keyof typeof KINDS] | 'own-exercise';
  page: string;
  /** Without `#`; may be empty. */
  fragment: string;
}

/** Only such an address is ever fetched, so a link cannot bring anything but this site's own content into a course. */
export function readAddress(address: string): StepAddress | undefined {
  const [, page = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(address) ?? [];
  if (page === OWN_EXERCISE_PAGE) return { kind: 'own-exercise', page, fragment };
  const folder = /^\/([a-z]+)\/[\w-]+\/$/.exec(page)?.[1];
  const kind = Object.entries(KINDS).find(([name]) => name === folder)?.[1];
  return kind && { kind, page, fragment };
}

export function withoutBase(pathname: string): string {
  const base = href('/');
  return pathname.startsWith(base) ? pathname.slice(base.length - 1) : pathname;
}

/** The step's address in a link that a trainer has copied. */
export function addressInLink(text: string): string | undefined {
  const link = text.trim();
  if (!/^(https?:\/)?\//.test(link) || !URL.canParse(link, location.href)) return undefined;
  const { pathname, hash } = new URL(link, location.href);
  return withoutBase(pathname.replace(/\/?(index\.html)?$/, '/')) + hash;
}
