import { z } from 'astro/zod';
import { LINE_NOTATION_IDS, PROFILES, TOPICS } from '../../rules-core/entries/records.ts';
import { entries, oneOf, text } from '../schema.ts';

const REFERENCE = /^(ÜR |RAK-WB |RSWK |RDA |ERL |AWR |EH-K-|AWB-|RDA-E-)\S/;

export const officialRules = z
  .array(text('die Notation der heutigen Regel'), { error: 'Nennen Sie die heutigen Regeln, etwa [RDA-E-K010].' })
  .min(1, { error: 'Nennen Sie mindestens eine heutige Regel, etwa [RDA-E-K010].' });

export const todayAddress = text('die Adresse der Seite zur heutigen Regel').startsWith('/heute/', {
  error: 'Nennen Sie eine Seite wie /heute/codes/.',
});

export const guidelineSchema = entries({
  title: text('der Titel der Richtlinie'),
  navTitle: text('der kurze Titel für die Navigation').optional(),
  description: text('ein Satz, der sagt, was die Richtlinie regelt'),
  order: z.number({ error: 'Hier fehlt eine Zahl: der Platz der Richtlinie in der Navigation.' }),
  designation: text('die Kurzbezeichnung, etwa EH-K-12').optional(),
  issuer: text('die herausgebende Stelle'),
  issuerRole: oneOf(['Herausgeber', 'Bearbeiter']).default('Herausgeber'),
  date: z.date({ error: 'Schreiben Sie das Datum als JJJJ-MM-TT, ohne Anführungszeichen.' }).optional(),
  standing: oneOf(['historical', 'continued', 'current', 'local']),
  standingNote: text('ein Satz dazu, ob die Richtlinie noch gilt'),
  profile: oneOf(PROFILES),
  topic: oneOf(TOPICS),
  notation: oneOf(LINE_NOTATION_IDS),
  references: z
    .array(
      text('die Fundstelle').regex(REFERENCE, {
        error:
          'Eine Fundstelle beginnt mit ÜR, RAK-WB, RSWK, RDA, ERL, AWR, EH-K-, AWB- oder RDA-E-. ' +
          'Enthält sie ein Komma, steht sie in Anführungszeichen.',
      }),
    )
    .default([]),
  facts: z.record(z.string(), text('der Wert dieser Angabe')).default({}),
  official: officialRules.optional(),
  today: todayAddress.optional(),
  register: z.array(text('der Registerbegriff')).default([]),
}).refine(({ standing, official }) => standing === 'local' || official, {
  path: ['official'],
  error: 'Nennen Sie die heutigen Regeln, etwa [RDA-E-K010]. Nur eine lokale Richtlinie kommt ohne sie aus.',
});
