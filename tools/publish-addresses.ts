// Adds the addresses and anchors of the built site to the list of those that must stay. It never removes one.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { readSite } from '../src/build/built-pages.ts';
import { ADDRESS_LIST, findUnlisted, readAddressList } from '../src/build/public-addresses.ts';

if (!existsSync('dist/index.html')) {
  console.error('The site is not built. Run `npm run build` first.');
  process.exit(1);
}

const listed = await readAddressList();
const added = findUnlisted(await readSite('dist'), listed);
await writeFile(ADDRESS_LIST, `${[...listed, ...added].sort().join('\n')}\n`);
console.log(`${ADDRESS_LIST}: ${added.length} added, ${listed.length + added.length} in all.`);
