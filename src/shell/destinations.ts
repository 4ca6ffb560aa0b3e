export interface Destination {
  label: string;
  path: string;
  description: string;
}

/** The pages beside the guidelines, as the navigation groups them and the home page describes them. */
export const DESTINATIONS: Readonly<Record<string, readonly Destination[]>> = {
  Nachschlagen: [
    { label: 'Register', path: '/register/', description: 'Begriffe, Codes und Fundstellen von A bis Z.' },
    { label: 'Felder und Codes', path: '/formate/', description: 'PICA3, Aleph, Alma und MARC 21 nebeneinander.' },
    { label: 'Prüfregeln', path: '/pruefregeln/', description: 'Was geprüft wird, warum und wie streng.' },
  ],
  Anwenden: [
    { label: 'Werkbank', path: '/werkbank/', description: 'Eigene Datensätze und ganze Exporte prüfen.' },
    { label: 'Übungen', path: '/uebungen/', description: 'Erfassen, Fehler finden und entscheiden.' },
    { label: 'Beispiele', path: '/beispiele/', description: 'Einzeln zeigen, projizieren und einbetten.' },
  ],
};
