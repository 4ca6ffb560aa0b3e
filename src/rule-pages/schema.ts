import { z } from 'astro/zod';
import { PROFILES } from '../../rules-core/rules/labels.ts';
import { entries, oneOf, text } from '../schema.ts';

const example = entries({
  title: text('der Titel des Beispiels').optional(),
  fictitious: z.boolean().default(false),
  record: text('der Datensatz'),
  findings: z.array(text('ein Befund, etwa numbering-arabic:error')).default([]),
});

export const rulePageSchema = entries({
  description: text('ein Satz, der sagt, was die Regel verlangt'),
  profile: oneOf(PROFILES).optional(),
  wrong: example,
  right: example,
});
