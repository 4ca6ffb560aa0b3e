import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { guidelineSchema } from './guidelines/schema.ts';

export const collections = {
  guidelines: defineCollection({
    loader: glob({ base: 'content/guidelines', pattern: '*.mdx' }),
    schema: guidelineSchema,
  }),
};
