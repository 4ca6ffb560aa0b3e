import { z } from 'astro/zod';
import { LONGEST_TITLE, MOST_MINUTES, MOST_STEPS } from '../../components/course/course.ts';
import { LINE_NOTATION_IDS } from '../../rules-core/entries/records.ts';
import { entries, oneOf, text } from '../schema.ts';

const step = entries({
  address: text('die Adresse').optional(),
  title: text('die Überschrift der Notiz').optional(),
  note: text('der Text der Notiz').optional(),
  minutes: z.int({ error: 'Hier fehlt die Dauer in ganzen Minuten.' }).min(1).max(MOST_MINUTES),
}).refine(({ address, title, note }) => (address ? !title && !note : title && note), {
  error: 'Ein Schritt hat entweder „address“ oder, als Notiz, „title“ und „note“.',
});

export const courseSchema = entries({
  title: text('der Titel').max(LONGEST_TITLE),
  description: text('ein Satz dazu, für wen der Kurs ist'),
  order: z.int({ error: 'Hier fehlt der Platz des Kurses in der Liste, als Zahl.' }),
  lesson: z.boolean({ error: 'Erlaubt ist true oder false.' }).default(false),
  notation: oneOf(LINE_NOTATION_IDS).optional(),
  solutions: z.boolean().default(true),
  steps: z.array(step).min(1).max(MOST_STEPS),
});
