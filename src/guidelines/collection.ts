import { type CollectionEntry, getCollection } from 'astro:content';

export type Guideline = CollectionEntry<'guidelines'>;

export async function getGuidelines(): Promise<Guideline[]> {
  return (await getCollection('guidelines')).sort((a, b) => a.data.order - b.data.order);
}
