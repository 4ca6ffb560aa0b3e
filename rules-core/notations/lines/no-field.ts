// What a line that is no field looks like, for all syntaxes that have one field a line.

const OTHER_FORM = 'Prüfen Sie jede Schreibweise für sich, oder wandeln Sie die Zeile um.';
const looksLike = (form: string): string => `Diese Zeile sieht aus wie ${form}, der übrige Text nicht. ${OTHER_FORM}`;

const KNOWN_STARTS: readonly (readonly [start: RegExp, message: string])[] = [
  [/^=(?:\d{3}|LDR)\s/, looksLike('die Textform von MarcEdit')],
  [/^[0-2]\d\d[A-Z@](?:\/\d+)?\s*[$ƒ]\w/, looksLike('PICA+')],
  [/^\d{9} \w{3}/, looksLike('Aleph Sequential')],
  [/^<[?/]?[\w:]+[\s>]/, looksLike('XML')],
  [/^(?:LDR|\d{3})\s+(?:[\d#_]{0,2}\s*(?:\$\$?|[‡ǂ|])a|[\d#^]{5}[a-z]{2})/, looksLike('MARC 21')],
  [
    /^(?:Link zu diesem Datensatz|Organisation|Andere Namen)(?:\t|\s*$|\s+http)/,
    'Diese Zeile sieht aus wie die Anzeige im Katalog der DNB, die keine Felder zeigt. ' +
      'Laden Sie den Datensatz dort als MARC21-XML herunter.',
  ],
  [
    /^\d\d?\t/,
    'Die Feldnummer hat drei Stellen. Eine Tabellenkalkulation lässt führende Nullen weg; ergänzen Sie sie.',
  ],
  [
    /^"?\d{3}"?[;,]|^"\d{3}\s/,
    'Diese Zeile sieht aus wie aus einer Tabelle (CSV). Entfernen Sie deren Anführungs- und Trennzeichen.',
  ],
  [/^(?:[•·▪◦*–\uf0b7-]|\d\d?[.)])\s+\d{3}\s/, 'Vor der Feldnummer steht ein Aufzählungszeichen. Löschen Sie es.'],
  [
    /^(?:\$\$?|[ƒ‡ǂ|])\w|^[^\d\s=][^$]*\$\$?[\w]/,
    'Diese Zeile hat keine Feldnummer. Setzt sie die vorige fort, ' +
      'wie nach einem Umbruch in einem PDF oder einer E-Mail, dann löschen Sie den Umbruch.',
  ],
];

export function foreignMessage(other: string, own: string): string {
  return `Diese Zeile sieht aus wie ${other}, gelesen wird der Text aber als ${own}. ${OTHER_FORM}`;
}

export function noFieldMessage(line: string): string | undefined {
  const start = line.slice(0, 400);
  return KNOWN_STARTS.find(([pattern]) => pattern.test(start))?.[1];
}
