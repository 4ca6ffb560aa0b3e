import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { AstroIntegration } from 'astro';
import { close, createIndex, type IndexFile } from 'pagefind';
import { indexKeys, PROBE } from '../../components/search/match.ts';
import { DATA_FILE, type Passage, POSITION, type SearchData, textsOf } from '../../components/search/passage.ts';
import { wordsOf } from '../../components/search/words.ts';
import { htmlFiles } from '../build/built-pages.ts';
import { lookalikesIn } from './lookalikes.ts';
import { mergeLinkedEntries, readPassages } from './passages.ts';

/** A language that Pagefind has no stemmer for: the keys are folded and stemmed already. */
const LANGUAGE = 'zxx';
/** Pagefind's own interfaces and its copy of the keys, which the site does not use. */
const UNUSED = /^pagefind-(?:.*ui|highlight|worker)\.|\.pf_fragment$/;

async function collectPassages(folder: string): Promise<Passage[]> {
  const pages = await Array.fromAsync(htmlFiles(folder), ({ path, html }) => readPassages(path, html));
  return mergeLinkedEntries(pages.flat());
}

function keysOf(passage: Passage): string {
  return [...new Set(textsOf(passage).flatMap(wordsOf).flatMap(indexKeys))].sort().join(' ');
}

/** Pagefind reports failures in its answers instead of throwing. */
function checked<T extends { errors: string[] }>(answer: T): T {
  if (answer.errors.length > 0) throw new Error(`Pagefind: ${answer.errors.join('; ')}`);
  return answer;
}

async function buildIndex(passages: readonly Passage[]): Promise<IndexFile[]> {
  try {
    const { index } = checked(await createIndex({ forceLanguage: LANGUAGE, includeCharacters: '$', maxFragments: 1 }));
    if (!index) throw new Error('Pagefind created no index.');
    for (const [position, passage] of passages.entries()) {
      const content = position === 0 ? `${keysOf(passage)} ${PROBE}` : keysOf(passage);
      const sort = { [POSITION]: String(position) };
      checked(await index.addCustomRecord({ url: passage.path, content, sort, language: LANGUAGE }));
    }
    return checked(await index.getFiles()).files;
  } finally {
    await close();
  }
}

function germanWords(): string[] {
  // The package's main module asks for a file that it does not hold.
  return createRequire(import.meta.url)('all-the-german-words/woerter.json');
}

/** The passages travel beside the index: as metadata of its records, Pagefind would index them a second time. */
function dataFile(passages: Passage[]): IndexFile {
  const data: SearchData = { passages, lookalikes: lookalikesIn(germanWords(), passages) };
  return { path: DATA_FILE, content: gzipSync(JSON.stringify(data), { level: 9 }) };
}

export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': async ({ dir, logger }): Promise<void> => {
        const folder = fileURLToPath(dir);
        const passages = await collectPassages(folder);
        const used = (await buildIndex(passages)).filter(({ path }) => !UNUSED.test(path));
        for (const { path, content } of [...used, dataFile(passages)]) {
          const file = join(folder, 'pagefind', path);
          await mkdir(dirname(file), { recursive: true });
          await writeFile(file, content);
        }
        logger.info(`Einträge im Suchindex: ${passages.length}`);
      },
    },
  };
}
