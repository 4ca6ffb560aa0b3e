import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { readAddress } from './src/build/address.ts';
import { externalScripts } from './src/build/external-scripts.ts';
import { fewerFiles } from './src/build/fewer-files.ts';
import { lookupDefinitions, readLookupService } from './src/build/lookup-service.ts';
import { mdxCheck } from './src/build/mdx-check.ts';
import { siteChecks } from './src/build/site-checks.ts';
import { indexedSitemap } from './src/build/sitemap.ts';
import { courseFiles } from './src/courses/integration.ts';
import { fencedCode } from './src/markdown/fenced-code.ts';
import { inlineParagraphs } from './src/markdown/inline-paragraphs.ts';
import { plainCode } from './src/markdown/plain-code.ts';
import { sections } from './src/markdown/sections.ts';
import { searchIndex } from './src/search/integration.ts';

// For a direct `npx astro`. The npm scripts go through tools/astro.mjs, which acts before this file is read.
process.env.ASTRO_TELEMETRY_DISABLED = '1';

const { site, base } = readAddress(process.env);

export default defineConfig({
  site,
  base,
  trailingSlash: 'always',
  // Outside node_modules, so that a copy of the project that borrows it has caches of its own.
  cacheDir: '.cache/astro',
  // Astro's default drops the blank where a line of prose breaks before a tag.
  compressHTML: true,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  markdown: {
    syntaxHighlight: false,
    processor: satteri({
      features: { headingAttributes: true, smartPunctuation: false },
      mdastPlugins: [inlineParagraphs, fencedCode],
      hastPlugins: [sections, plainCode],
    }),
  },
  integrations: [
    mdxCheck(),
    mdx(),
    // Left to itself, it sends every module through Babel, which takes a fifth of the build.
    preact({ include: '**/*.tsx' }),
    indexedSitemap(base),
    externalScripts(base),
    searchIndex(),
    courseFiles(base),
    siteChecks(base),
  ],
  vite: {
    cacheDir: '.cache/vite',
    define: lookupDefinitions(readLookupService(process.env)),
    plugins: [fewerFiles()],
    // The content security policy allows no inline script.
    build: { assetsInlineLimit: 0 },
  },
});
