import { AID_NAMES, AID_PAGES, NEW_RECORD_PAGE } from '../../components/aids/catalog.ts';
import { aidHref, guidelineHref, newRecordHref, todayHref } from '../../components/site/addresses.ts';
import { href } from '../../components/site/paths.ts';
import { getGuidelines } from '../guidelines/collection.ts';
import { STANDINGS } from '../guidelines/standing.ts';
import { getTodayPages, TODAY_SECTION } from '../today/collection.ts';

interface Destination {
  label: string;
  url: string;
  /** A word beside the label. */
  note?: string;
}

interface NavigationGroup {
  title: string;
  /** The page that introduces the group. */
  overview?: string;
  pages: Destination[];
}

const page = (label: string, path: string): Destination => ({ label, url: href(path) });

/** The site's pages, as the navigation groups them. No label stands twice. */
export async function getNavigation(): Promise<NavigationGroup[]> {
  // By their full titles: the short ones are those of the guidelines on the same subjects.
  const today = (await getTodayPages()).map(({ id, data }) => ({ label: data.title, url: todayHref(id) }));
  const guidelines = (await getGuidelines()).map(({ id, data }) => ({
    label: data.navTitle ?? data.title,
    url: guidelineHref(id),
    note: STANDINGS[data.standing].label,
  }));
  const aids = [
    { label: NEW_RECORD_PAGE.title, url: newRecordHref() },
    ...AID_NAMES.map((name) => ({ label: AID_PAGES[name].title, url: aidHref(name) })),
  ];
  return [
    { title: 'Einstieg', pages: [page('Lernen', '/lernen/'), page('Übungen', '/uebungen/')] },
    { title: TODAY_SECTION, overview: href('/heute/'), pages: today },
    { title: 'Richtlinien', overview: href('/richtlinien/'), pages: guidelines },
    {
      title: 'Nachschlagen',
      pages: [
        page('Register', '/register/'),
        page('Felder und Codes', '/formate/'),
        page('Prüfregeln', '/pruefregeln/'),
        page('Gesamtausgabe', '/gesamtausgabe/'),
      ],
    },
    { title: 'Entscheidungshilfen', overview: href('/hilfen/'), pages: aids },
    { title: 'Ausprobieren', pages: [page('Werkbank', '/werkbank/'), page('Beispiele', '/beispiele/')] },
    { title: 'Unterrichten', pages: [page('Kurse', '/kurs/'), page('Anleitung', '/kurs/anleitung/')] },
    { title: 'Hintergrund', pages: [page('Über diese Website', '/ueber/')] },
  ];
}
