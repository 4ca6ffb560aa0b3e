import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { RULES } from './index.ts';

it.for(RULES)('$id has its own file and its test beside it', ({ id, topic }) => {
  expect(existsSync(new URL(`./${topic}/${id}.test.ts`, import.meta.url))).toBe(true);
});
