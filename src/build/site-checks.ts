import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { type BuiltSite, readSite } from './built-pages.ts';
import { findPageProblems } from './link-check.ts';
import { locate } from './page-sources.ts';
import { ADDRESS_LIST, findUnlisted, findVanished, readAddressList } from './public-addresses.ts';
import { refuse } from './refuse.ts';

function describePageProblems(site: BuiltSite, base: string): string[] {
  const all = findPageProblems(site, base);
  // The complete edition repeats the faults of the pages that it is made of.
  const own = all.filter(({ path }) => path !== '/gesamtausgabe/');
  // A dead link in the navigation is one fault, not one on every page.
  const byMessage = Map.groupBy(own.length > 0 ? own : all, ({ message }) => message);
  return [...byMessage].map(([message, problems]) => {
    const places = problems.slice(0, 3).map(({ path, culprit }) => locate(path, culprit));
    const more = problems.length - places.length;
    return `${places.join(', ')}${more > 0 ? ` und ${more} weitere` : ''}: ${message}`;
  });
}

function describeVanished(address: string): string {
  const [path = '/'] = address.split('#');
  return `${locate(path, address)}: Die Adresse ${address} ist veröffentlicht (${ADDRESS_LIST}), aber verschwunden.`;
}

/** Fails the build on a dead link or anchor, a repeated id, and a published address that is gone. */
export function siteChecks(base: string): AstroIntegration {
  return {
    name: 'site-checks',
    hooks: {
      'astro:build:done': async ({ dir, logger }): Promise<void> => {
        const site = await readSite(fileURLToPath(dir));
        const listed = await readAddressList();
        refuse([...describePageProblems(site, base), ...findVanished(site, listed).map(describeVanished)]);
        const unlisted = findUnlisted(site, listed).length;
        if (unlisted > 0)
          logger.info(`Neue Adressen: ${unlisted}. „npm run addresses“ nimmt sie in ${ADDRESS_LIST} auf.`);
      },
    },
  };
}
