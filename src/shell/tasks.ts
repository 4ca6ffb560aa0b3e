/** Something that a reader comes to do. The home page offers these in this order. */
export interface Task {
  /** Its anchor on the home page. */
  id: string;
  label: string;
  /** What the reader gets there, in a few words. */
  summary: string;
  /** Without the base path. */
  path: string;
}

export const TASKS: readonly Task[] = [
  { id: 'heute', label: 'Regel nachlesen', summary: 'Was Sie heute nach RDA erfassen', path: '/heute/' },
  {
    id: 'anlegen',
    label: 'Datensatz anlegen',
    summary: 'Frage für Frage, vom Namen an',
    path: '/hilfen/neuer-datensatz/',
  },
  { id: 'hilfen', label: 'Fall entscheiden', summary: 'Split, Unterordnung, Spitzenorgan', path: '/hilfen/' },
  { id: 'ausprobieren', label: 'Datensatz prüfen', summary: 'Einen einzelnen oder einen Export', path: '/werkbank/' },
  { id: 'nachschlagen', label: 'Code finden', summary: 'Jedes Feld und jeder Code erklärt', path: '/formate/' },
  { id: 'lernen', label: 'Lernen', summary: 'Fünf Lektionen für den Anfang', path: '/lernen/' },
  { id: 'ueben', label: 'Üben', summary: 'Aufgaben mit sofortiger Antwort', path: '/uebungen/' },
  { id: 'unterrichten', label: 'Kurs erstellen', summary: 'Als Link, auf Papier, für Moodle', path: '/kurs/' },
];
