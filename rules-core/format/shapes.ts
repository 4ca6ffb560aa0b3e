// The patterns of values that come from no list.
export interface Shape {
  pattern: RegExp;
  /** Completes „Vorgesehen ist …“ in a message. */
  wanted: string;
}

export const SHAPES = {
  day: { pattern: /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/, wanted: 'ein Datum der Form JJJJ-MM-TT' },
  dewey: { pattern: /^(?!\d{3}[^.]\d)[T\d][\d.#TABC-]*$/, wanted: 'eine Notation wie 621.2 oder T2--43' },
  longitude: {
    pattern: /^[EW](?: \d{3} \d\d \d\d|\d{3}\.\d{6})$/,
    wanted: 'eine Länge wie E 008 26 00 oder E008.433333',
  },
  latitude: {
    pattern: /^[NS](?: \d{3} \d\d \d\d|\d{3}\.\d{6})$/,
    wanted: 'eine Breite wie N 049 19 00 oder N049.316667',
  },
  coordinates: { pattern: /^[ad][cg]/, wanted: 'ag, ac, dg oder dc am Anfang' },
  isil: { pattern: /^[A-Za-z]{1,4}-[\w/:-]+$/, wanted: 'ein ISIL wie DE-101' },
  bareNumber: {
    pattern: /^(?!(?:isni|viaf|wikidata|orcid|lccn|geonames)\b)/i,
    wanted: 'die Nummer allein; in PICA3 steht ihre Art davor, mit Doppelpunkt und Leerzeichen: „wikidata: Q42“',
  },
} as const satisfies Record<string, Shape>;
