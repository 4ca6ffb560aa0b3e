import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { guidelineSchema } from './guidelines/schema.ts';
import { rulePageSchema } from './rule-pages/schema.ts';

export const collections = {
  guidelines: defineCollection({
    loader: glob({ base: 'content/guidelines', pattern: '*.mdx' }),
    schema: guidelineSchema,
  }),
  rules: defineCollection({
    loader: glob({ base: 'content/rules', pattern: '*.mdx' }),
    schema: rulePageSchema,
  }),
};
