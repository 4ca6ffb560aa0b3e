import { z } from 'astro/zod';
import { entries, flag, text } from '../schema.ts';

function passage(what: string): z.ZodString {
  return text(what).regex(/^[a-z-]+#[a-z\d-]+$/, { error: 'Schreiben Sie Seite#Anker, etwa codes#nauv.' });
}

export const formatNoteSchema = entries({
  text: text('die Erklärung').optional(),
  see: z.array(text('ein Suchwort')).default([]),
  sample: text('die Beispielzeile').optional(),
  guideline: passage('der Satz der Richtlinie').optional(),
  today: passage('die Stelle unter „Heute nach RDA“').optional(),
  /** False where the DNB has no page for the entry. */
  official: flag.default(true),
});

export type FormatNote = z.infer<typeof formatNoteSchema>;
