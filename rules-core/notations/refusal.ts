// Input that holds no records at all, each kind with one sentence.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: file signatures hold them

const EXPORT = 'gelesen werden nur Exporte in PICA oder MARC 21.';
const AS_MARCXML =
  'Als MARCXML erhalten Sie einen Datensatz unter d-nb.info/gnd/<GND-Nummer>/about/marcxml, ' +
  'mehrere über die SRU-Schnittstelle der DNB mit recordSchema=MARC21-xml.';
const RDF = `Die Eingabe ist RDF und hat keine Felder, die sich prüfen ließen. ${AS_MARCXML}`;

const FOREIGN_KINDS: readonly (readonly [start: RegExp, message: string])[] = [
  [/^$/, 'Die Eingabe ist leer.'],
  [
    /^[^\u0000]{1,100}\u0000.{0,256}\u0000ustar[\u0000 ]/s,
    'Die Eingabe ist ein tar-Archiv; entpacken Sie es zuerst, und wählen Sie dann die Dateien darin.',
  ],
  [/^%PDF-/, `Die Eingabe ist ein PDF-Dokument; ${EXPORT}`],
  [
    /^PK[\u0003\u0005]/,
    'Die Eingabe ist ein ZIP-Archiv oder ein Office-Dokument; entpacken Sie das Archiv, ' +
      'oder speichern Sie die Datensätze als reinen Text.',
  ],
  [
    /^(?:\{\\rtf|.{1,2}\u0011.{1,3}\u001a)/,
    'Die Eingabe ist ein Office-Dokument; speichern Sie die Datensätze als reinen Text.',
  ],
  [
    /^(?:BZh\d1AY|.7zXZ\u0000|7z.{2}'\u001c|Rar!\u001a)/,
    'Die Eingabe ist ein Archiv, aber nicht gzip; entpacken Sie es zuerst.',
  ],
  [/^(?:<[?!][^<>]*>\s*)*<(?:!doctype html|html|head|body)\b/i, `Die Eingabe ist eine HTML-Seite; ${EXPORT}`],
  [
    /^[[{][\s\S]*(?:lobid\.org\\?\/gnd|"gndIdentifier")/,
    `Die Eingabe ist JSON von lobid-gnd und hat keine Felder, die sich prüfen ließen. ${AS_MARCXML}`,
  ],
  [/^<[\s\S]*?(?:<|&lt;)rdf:RDF\b|^<rdf:RDF\b/, RDF], // also inside an SRU answer
  [/^(?:#.*\s+)*(?:@prefix|@base|PREFIX)\s|^<https?:\S+>\s/, RDF], // Turtle, N-Triples
  [/^[[{][\s\S]*"@(?:context|id|graph)"/, RDF], // JSON-LD
  [/^(?:\{\s*"|\[\s*[[{"])/, `Die Eingabe ist JSON; ${EXPORT}`],
  [/^<[\s\S]*<!ENTITY\s/, 'Das XML definiert eigene Entitäten (DTD), die nicht aufgelöst werden.'],
];

export const BINARY = `Die Eingabe ist eine Binärdatei; ${EXPORT}`;
export const NO_FIELDS = `Die Eingabe enthält kein erkennbares Feld; ${EXPORT}`;

export function foreignKindOf(sample: string): string | undefined {
  const start = sample.trimStart();
  return FOREIGN_KINDS.find(([pattern]) => pattern.test(start))?.[1];
}

/** Text has hardly any control characters but line ends, tabs and the separators of ISO 2709. */
export function looksBinary(sample: string): boolean {
  const controls = sample.match(/[\u0000-\u0008\u000e-\u0019]/g)?.length ?? 0;
  return controls > 3 && controls > sample.length / 50;
}
