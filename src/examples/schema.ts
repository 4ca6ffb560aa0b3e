import { z } from 'astro/zod';
import { todayAddress } from '../guidelines/schema.ts';
import { entries, flag, oneOf, text } from '../schema.ts';

export const recordEntries = {
  fictitious: flag.default(false),
  record: text('der Datensatz'),
  findings: z
    .array(
      text('ein Befund').regex(/^[a-z-]+:(error|warning|info)$/, {
        error: 'Schreiben Sie einen Befund als Regel:Schweregrad, etwa numbering-arabic:error (oder warning, info).',
      }),
    )
    .default([]),
};

const attempt = entries({
  prompt: text('die Aufforderung'),
  // Blanks and line ends count in these two, so they are not trimmed.
  replace: z.string({ error: 'Hier fehlt der Text, der ersetzt wird.' }).min(1),
  with: z.string({ error: 'Hier fehlt der neue Text. Zum Löschen schreiben Sie "".' }),
  finds: text('die Kennung der Regel, die dann anschlägt'),
});

export const exampleSchema = entries({
  title: text('der Titel des Beispiels'),
  origin: oneOf(['source', 'constructed']),
  vorlage: text('die Vorlage').optional(),
  note: text('die Anmerkung').optional(),
  today: todayAddress.optional(),
  picture: oneOf(['timeline', 'tree']).optional(),
  ...recordEntries,
  tries: z.array(attempt).max(2, { error: 'Ein Beispiel hat höchstens zwei „Probieren Sie“.' }).default([]),
});
