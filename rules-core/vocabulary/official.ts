export interface OfficialPage {
  /** The page's notation on the DNB's documentation platform. */
  notation: string;
  title: string;
  /** The older documents that it succeeds. This is an inference; the platform does not say so. */
  succeeds: readonly string[];
}

export const OFFICIAL_PAGES: readonly OfficialPage[] = [
  { notation: 'STA-KL-KOERPERSCHAFT', title: 'Körperschaften', succeeds: [] },
  {
    notation: 'RDA-E-K010',
    title: 'Bevorzugter Name der Körperschaft',
    succeeds: ['ÜR K5', 'ÜR K6', 'ÜR K11', 'ÜR K12', 'EH-K-21', 'RDA 11.2.2'],
  },
  { notation: 'RDA-E-K015', title: 'Abweichender Name der Körperschaft', succeeds: [] },
  { notation: 'RDA-E-K060', title: 'Beziehungen zwischen Körperschaften', succeeds: ['EH-K-22', 'EH-K-23', 'RDA 32'] },
  { notation: 'GND-RC', title: 'Codes für Beziehungen', succeeds: [] },
  { notation: 'STA-KL-SPITZENORGAN', title: 'Spitzenorgane', succeeds: ['EH-K-12'] },
  { notation: 'STA-KL-AMTSINHABER', title: 'Amtsinhaber', succeeds: ['EH-K-13'] },
  { notation: 'STA-KL-VERTRETUNGSKOERPERSCHAFT', title: 'Vertretungskörperschaften', succeeds: ['EH-K-14'] },
];

/** The DNB's list of the Übergangsregeln for corporate bodies. */
export const OLD_RULES_URL = 'https://wiki.dnb.de/pages/viewpage.action?pageId=51740915';

export function officialUrl(notation: string): string {
  return `https://sta.dnb.de/doc/${notation}`;
}

export function recordUrl(gndNumber: string): string {
  return `https://d-nb.info/gnd/${gndNumber}`;
}
