import { href } from '../site/paths.ts';
import { INITIALS, PROBE, queryKey } from './match.ts';
import type { Passage } from './passage.ts';
import { parseQuery, type Query, widerQueries } from './query.ts';
import { type Ranked, type ReadPassage, rank, readPassage } from './rank.ts';

interface Candidate {
  id: string;
  data(): Promise<{ meta: { passage: string } }>;
}

/** The part of Pagefind's browser interface that is used here. */
interface Pagefind {
  search(keys: string | null): Promise<{ results: Candidate[] }>;
  preload(keys: string): Promise<void>;
}

interface PagefindModule {
  createInstance(options: { basePath: string; noWorker: boolean }): Pagefind;
}

export interface Answer {
  query: Query;
  hits: Ranked[];
  /** Where there is no hit: wider queries that have one. */
  suggestions: string[];
}

const READ_AT_ONCE = 20;

let loading: Promise<Pagefind> | undefined;
const passages = new Map<string, ReadPassage>();

async function passageOf({ id, data }: Candidate): Promise<ReadPassage> {
  const known = passages.get(id) ?? readPassage(JSON.parse((await data()).meta.passage) as Passage);
  passages.set(id, known);
  return known;
}

/** Cuts all passages into words between the reader's keys, so that no query has to. */
async function readAhead(all: readonly Candidate[]): Promise<void> {
  for (let start = 0; start < all.length; start += READ_AT_ONCE) {
    await new Promise((resolve) => setTimeout(resolve));
    await Promise.all(all.slice(start, start + READ_AT_ONCE).map(passageOf));
  }
}

async function load(): Promise<Pagefind> {
  const basePath = href('/pagefind/');
  const module: PagefindModule = await import(/* @vite-ignore */ `${basePath}pagefind.js`);
  // The index is small: a worker would cost more in messages than it saves.
  const pagefind = module.createInstance({ basePath, noWorker: true });
  // All of it at once: then no key waits for the network, and no request tells the server what was typed.
  const [{ results }] = await Promise.all([pagefind.search(null), pagefind.preload(INITIALS.join(' '))]);
  const [probe] = await Promise.all([pagefind.search(PROBE), results[0]?.data()]);
  if (probe.results.length === 0) throw new Error('A part of the search index is missing.');
  void readAhead(results);
  return pagefind;
}

/** Loads the index, once. After a failure the next call tries again. */
export function prepare(): Promise<Pagefind> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function find(query: Query): Promise<Ranked[]> {
  if (query.required.length === 0) return [];
  const { results } = await (await prepare()).search(query.required.map(queryKey).join(' '));
  return rank(query, await Promise.all(results.map(passageOf)));
}

export async function search(typed: string): Promise<Answer> {
  const query = parseQuery(typed);
  const hits = await find(query);
  const suggestions: string[] = [];
  for (const wider of hits.length === 0 ? widerQueries(query) : []) {
    if ((await find(parseQuery(wider))).length > 0) suggestions.push(wider);
  }
  return { query, hits, suggestions };
}
