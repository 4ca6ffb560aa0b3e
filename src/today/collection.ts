import { type CollectionEntry, getCollection } from 'astro:content';
import { SITE_NAME } from '../shell/site.ts';

export type TodayPage = CollectionEntry<'today'>;

export const TODAY_SECTION = 'Heute nach RDA';

export async function getTodayPages(): Promise<TodayPage[]> {
  return (await getCollection('today')).sort((a, b) => a.data.order - b.data.order);
}

export function todayCitation({ data }: TodayPage): string {
  return `${TODAY_SECTION}: ${data.title}. Inoffizielle Zusammenfassung auf „${SITE_NAME}“`;
}
