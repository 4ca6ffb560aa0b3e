import { type CollectionEntry, getCollection } from 'astro:content';
import { todayHref } from '../../components/site/addresses.ts';
import { citedIds } from './cited.ts';
import { getTodayPages } from './collection.ts';

/** A document or a set of records that statements on today's rules rest on. */
export type Evidence = CollectionEntry<'evidence'>;

export const EVIDENCE_FILE = 'content/today/sources.yaml';

interface EvidenceStanding {
  /** Opens the entry of a source. */
  label: string;
  meaning: string;
}

export const EVIDENCE_STANDINGS: Readonly<Record<Evidence['data']['standing'], EvidenceStanding>> = {
  dach: { label: 'DACH', meaning: 'Regel oder Praxis im deutschsprachigen Raum' },
  title: { label: 'DACH, nur der Titel', meaning: 'Der Titel belegt, dass es die Regel gibt, nicht, was sie sagt' },
  international: {
    label: 'International',
    meaning: 'RDA, wie es anderswo gelehrt wird; die DACH-Praxis kann abweichen',
  },
  records: { label: 'Beispiel aus der GND', meaning: 'Was echte Datensätze tun: ein Beispiel, keine Regel' },
};

export function evidenceAnchor({ id }: Evidence): string {
  return `quelle-${id}`;
}

/** What the statements of an MDX text rest on, in the order of first use. */
export async function evidenceOf(mdx: string): Promise<Evidence[]> {
  const all = await getCollection('evidence');
  return citedIds(mdx).flatMap((id) => all.find((entry) => entry.id === id) ?? []);
}

/** The sources in the order of their numbers: a page's own, and anywhere else those of all pages. */
export async function evidenceAt(pathname: string): Promise<Evidence[]> {
  const pages = await getTodayPages();
  const own = pages.find(({ id }) => todayHref(id) === pathname);
  return evidenceOf((own ? [own] : pages).map(({ body }) => body).join('\n'));
}
