import { href } from '../site/paths.ts';
import type { SearchIndex } from './answer.ts';
import { INITIALS, PROBE, queryKey } from './match.ts';
import { DATA_FILE, type Passage, POSITION, type SearchData } from './passage.ts';
import { type ReadPassage, rank, readPassage } from './rank.ts';
import { type Lexicon, lexiconOf, rootOf } from './typos.ts';

/** The part of Pagefind's browser interface that is used here. */
interface Pagefind {
  search(keys: string | null, options?: { sort: Record<string, 'asc'> }): Promise<{ results: { id: string }[] }>;
  preload(keys: string): Promise<void>;
}

interface PagefindModule {
  createInstance(options: { basePath: string; noWorker: boolean }): Pagefind;
}

const READ_AT_ONCE = 20;

let loading: Promise<SearchIndex> | undefined;
const readPassages = new WeakMap<Passage, ReadPassage>();

function read(passage: Passage): ReadPassage {
  const known = readPassages.get(passage) ?? readPassage(passage);
  readPassages.set(passage, known);
  return known;
}

/** Cuts all passages into words between the reader's keys, so that no query has to. */
async function readAhead(passages: readonly Passage[]): Promise<void> {
  for (let start = 0; start < passages.length; start += READ_AT_ONCE) {
    await new Promise((resolve) => setTimeout(resolve));
    passages.slice(start, start + READ_AT_ONCE).forEach(read);
  }
}

async function loadData(basePath: string): Promise<SearchData> {
  // The name has no hash, and a stale copy would not fit Pagefind's records.
  const { ok, body } = await fetch(basePath + DATA_FILE, { cache: 'no-cache' });
  if (!ok || !body) throw new Error('The passages of the search are missing.');
  return new Response(body.pipeThrough(new DecompressionStream('gzip'))).json();
}

async function loadPagefind(basePath: string): Promise<{ pagefind: Pagefind; ids: string[] }> {
  const module: PagefindModule = await import(/* @vite-ignore */ `${basePath}pagefind.js`);
  // The index is small: a worker would cost more in messages than it saves.
  const pagefind = module.createInstance({ basePath, noWorker: true });
  // All of it at once: then no key waits for the network, and no request tells the server what was typed.
  const [{ results }] = await Promise.all([
    pagefind.search(null, { sort: { [POSITION]: 'asc' } }),
    pagefind.preload(INITIALS.join(' ')),
  ]);
  if ((await pagefind.search(PROBE)).results.length === 0) throw new Error('A part of the search index is missing.');
  return { pagefind, ids: results.map(({ id }) => id) };
}

async function load(): Promise<SearchIndex> {
  const basePath = href('/pagefind/');
  const [{ pagefind, ids }, { passages, lookalikes }] = await Promise.all([loadPagefind(basePath), loadData(basePath)]);
  if (ids.length !== passages.length) throw new Error('The passages do not fit the search index.');
  const byId = new Map(ids.map((id, position) => [id, passages[position]]));
  const correct = new Set(lookalikes);
  let built: Lexicon | undefined;
  function lexicon(): Lexicon {
    built ??= lexiconOf(passages);
    return built;
  }
  // Ahead of the first typo, which would otherwise wait for it.
  void readAhead(passages).then(lexicon);
  return {
    find: async (query) => {
      if (query.required.length === 0) return [];
      const { results } = await pagefind.search(query.required.map(queryKey).join(' '));
      return rank(query, results.flatMap(({ id }) => byId.get(id) ?? []).map(read));
    },
    lexicon,
    isCorrectWord: (word) => correct.has(rootOf(word)),
  };
}

/** Loads the index, once. After a failure the next call tries again. */
export function loadIndex(): Promise<SearchIndex> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
