import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { exampleSchema } from './examples/schema.ts';
import { guidelineSchema } from './guidelines/schema.ts';
import { rulePageSchema } from './rule-pages/schema.ts';

export const collections = {
  guidelines: defineCollection({
    loader: glob({ base: 'content/guidelines', pattern: '*.mdx' }),
    schema: guidelineSchema,
  }),
  examples: defineCollection({
    // The id is the path as it is written, so that messages can name the file.
    loader: glob({
      base: 'content/examples',
      pattern: '**/*.yaml',
      generateId: ({ entry }) => entry.replace(/\.yaml$/, ''),
    }),
    schema: exampleSchema,
  }),
  rules: defineCollection({
    loader: glob({ base: 'content/rules', pattern: '*.mdx' }),
    schema: rulePageSchema,
  }),
};
