import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A filter for the sitemap, which leaves out the built pages that ask not to be indexed. */
export function indexable(folder: string, base: string): (address: string) => boolean {
  return (address) => {
    const file = join(folder, decodeURI(new URL(address).pathname.slice(base.length)), 'index.html');
    return !readFileSync(file, 'utf8').includes('<meta name="robots" content="noindex"');
  };
}
