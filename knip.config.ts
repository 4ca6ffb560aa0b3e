import type { KnipConfig } from 'knip';

/** knip reads the frontmatter and the inline scripts of an Astro file, but does not follow `<script src>`. */
function compileAstro(text: string): string {
  const [, frontmatter = ''] = /^---\n(.*?)\n---/s.exec(text) ?? [];
  const scripts = Array.from(text.matchAll(/<script(?: src="(.+?)")?>(.*?)<\/script>/gs), ([, source, code]) =>
    source ? `import '${source}';` : code,
  );
  return [frontmatter, ...scripts].join('\n');
}

export default {
  compilers: { astro: compileAstro },
  entry: [
    'rules-core/index.ts',
    'src/cli/main.ts',
    'tools/*.{ts,mjs}',
    // Named only by their paths.
    'src/courses/package-entry.ts',
    'tools/bench/{bare-editor.ts,marcjs-parse.mjs}',
  ],
  project: ['{components,rules-core,src,tests,tools}/**/*.{ts,tsx,js,mjs,astro,mdx}', '!tests/fixtures/**'],
  // A type that an exported function names is part of its signature.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Run or read by their paths.
  ignoreDependencies: ['@astrojs/check', 'all-the-german-words', 'axe-core', 'build-node'],
  ignoreBinaries: ['gnd-regeln', 'pdftotext', 'yaz-marcdump'],
} satisfies KnipConfig;
