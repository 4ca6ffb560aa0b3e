import { readFile } from 'node:fs/promises';
import type { BuiltSite } from './built-pages.ts';

/** The addresses and anchors that were published and must therefore stay, one a line. */
export const ADDRESS_LIST = 'content/public-addresses.txt';

export async function readAddressList(): Promise<string[]> {
  const lines = (await readFile(ADDRESS_LIST, 'utf8')).split('\n').map((line) => line.trim());
  return lines.filter(Boolean);
}

export function findUnlisted({ pages }: BuiltSite, listed: readonly string[]): string[] {
  const known = new Set(listed);
  return pages
    .filter(({ path }) => path.endsWith('/'))
    .flatMap(({ path, anchors }) => [path, ...anchors.map((anchor) => `${path}#${anchor}`)])
    .filter((address) => !known.has(address));
}

/** The listed addresses that the site has lost. Any element with the id keeps an anchor alive. */
export function findVanished({ pages }: BuiltSite, listed: readonly string[]): string[] {
  const present = new Set(pages.flatMap(({ path, ids }) => [path, ...ids.map((id) => `${path}#${id}`)]));
  return listed.filter((address) => !present.has(address));
}
