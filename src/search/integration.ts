import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex, type IndexFile } from 'pagefind';
import { indexKeys, PROBE } from '../../components/search/match.ts';
import type { Passage } from '../../components/search/passage.ts';
import { readPassage } from '../../components/search/rank.ts';
import { listFiles } from '../build/built-pages.ts';
import { readPassages } from './passages.ts';

/** A language that Pagefind has no stemmer for: the keys are folded and stemmed already. */
const LANGUAGE = 'zxx';
/** Pagefind's own interfaces, which the site does not use. */
const UNUSED = /^pagefind-(?:.*ui|highlight|worker)\./;

async function collectPassages(folder: string): Promise<Passage[]> {
  const passages: Passage[] = [];
  for (const file of (await listFiles(folder)).filter((name) => name.endsWith('/index.html'))) {
    passages.push(...readPassages(file.replace(/index\.html$/, ''), await readFile(join(folder, file), 'utf8')));
  }
  return passages;
}

function keysOf(passage: Passage): string {
  const { names, context, blocks } = readPassage(passage);
  const words = [...names, context, ...blocks.flatMap(({ words, subjects }) => [words, ...subjects])].flat();
  return [...new Set(words.flatMap(indexKeys))].join(' ');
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
    for (const passage of passages) {
      const content = passage === passages[0] ? `${keysOf(passage)} ${PROBE}` : keysOf(passage);
      const record = { url: passage.path, content, meta: { passage: JSON.stringify(passage) } };
      checked(await index.addCustomRecord({ ...record, language: LANGUAGE }));
    }
    return checked(await index.getFiles()).files;
  } finally {
    await close();
  }
}

/** Indexes the built pages with Pagefind, one record for each possible hit. */
export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': async ({ dir, logger }): Promise<void> => {
        const folder = fileURLToPath(dir);
        const passages = await collectPassages(folder);
        for (const { path, content } of (await buildIndex(passages)).filter((file) => !UNUSED.test(file.path))) {
          const file = join(folder, 'pagefind', path);
          await mkdir(dirname(file), { recursive: true });
          await writeFile(file, content);
        }
        logger.info(`Einträge im Suchindex: ${passages.length}`);
      },
    },
  };
}
