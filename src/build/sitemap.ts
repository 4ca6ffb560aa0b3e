import { readFileSync } from 'node:fs';
import sitemap from '@astrojs/sitemap';
import type { AstroConfig, AstroIntegration } from 'astro';

function isIndexed(address: string, base: string, outDir: URL): boolean {
  const file = new URL(`./${new URL(address).pathname.slice(base.length)}index.html`, outDir);
  return !readFileSync(file, 'utf8').includes('<meta name="robots" content="noindex"');
}

export function indexedSitemap(base: string): AstroIntegration[] {
  let outDir: URL;
  const noteOutDir = ({ config }: { config: AstroConfig }): void => {
    outDir = config.outDir;
  };
  return [
    { name: 'indexed-sitemap', hooks: { 'astro:config:done': noteOutDir } },
    sitemap({ filter: (address) => isIndexed(address, base, outDir) }),
  ];
}
