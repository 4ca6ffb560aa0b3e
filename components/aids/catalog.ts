// The decision aids, by the names in their addresses. Free of their code, so that any page can list them.

interface AidPage {
  title: string;
  description: string;
}

export const AID_PAGES = {
  split: {
    title: 'Split oder kein Split?',
    description: 'Vergleicht den früheren mit dem späteren Namen und entwirft einen oder zwei Datensätze.',
  },
  unterordnung: {
    title: 'Selbstständig oder unselbstständig?',
    description: 'Führt durch die Typen nach RDA oder die Kriterien von K12 und entwirft den Datensatz.',
  },
  spitzenorgan: {
    title: 'Spitzenorgan herauslösen',
    description: 'Entwirft aus einem Datensatz mit „spio“ den Datensatz des Organs und den Benutzungshinweis.',
  },
} as const satisfies Record<string, AidPage>;

export type AidName = keyof typeof AID_PAGES;

export const AID_NAMES = Object.keys(AID_PAGES) as readonly AidName[];

/** Listed with the aids, but a page of its own kind: it stands in no guideline and in no course. */
export const NEW_RECORD_PAGE: AidPage = {
  title: 'Neuen Datensatz anlegen',
  description: 'Führt Frage für Frage vom Namen einer Körperschaft zu einem ganzen, geprüften Datensatz.',
};
