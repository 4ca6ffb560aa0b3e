import { globSync, readFileSync } from 'node:fs';
import type { AstroIntegration } from 'astro';
import { normalizePath } from 'vite';
import { findSlips } from '../markdown/slips.ts';
import { refuse } from './refuse.ts';

/** Read as text, since nothing can import an Astro component before the build has begun. */
function componentNames(): string[] {
  return readFileSync('src/prose/components.ts', 'utf8').match(/(?<=^import )\w+(?= from)/gm) ?? [];
}

/** Names each slip in the MDX files by file and line, before the compiler stops at one with its own words. */
export function mdxCheck(): AstroIntegration {
  return {
    name: 'mdx-check',
    hooks: {
      'astro:build:start': (): void => {
        const components = componentNames();
        const problems = globSync('content/**/*.mdx').flatMap((file) =>
          findSlips(readFileSync(file, 'utf8'), components).map(
            ({ line, message }) => `${normalizePath(file)}:${line}: ${message}`,
          ),
        );
        refuse(problems);
      },
    },
  };
}
