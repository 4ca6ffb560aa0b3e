import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { htmlFiles } from './built-pages.ts';

/**
 * Any other tag is matched too, and kept, so that markup quoted in one of its attributes is never taken for a
 * script.
 */
const TAG = /<script( type="module")?>(.*?)<\/script>|<[a-z](?:"[^"]*"|[^">])*>/gs;

export function extractScripts(html: string, base: string): { html: string; scripts: Map<string, string> } {
  const scripts = new Map<string, string>();
  const replaced = html.replace(TAG, (tag, type: string | undefined, code: string | undefined) => {
    if (code === undefined) return tag;
    const file = `_astro/inline.${createHash('sha256').update(code).digest('hex').slice(0, 8)}.js`;
    scripts.set(file, code);
    return `<script${type ?? ''} src="${base}${file}"></script>`;
  });
  return { html: replaced, scripts };
}

/** Astro writes its island runtime into the page. In files, it runs under `script-src 'self'`. */
export function externalScripts(base: string): AstroIntegration {
  return {
    name: 'external-scripts',
    hooks: {
      'astro:build:done': async ({ dir }): Promise<void> => {
        const folder = fileURLToPath(dir);
        for await (const page of htmlFiles(folder)) {
          const { html, scripts } = extractScripts(page.html, base);
          for (const [file, code] of scripts) await writeFile(join(folder, file), code);
          if (scripts.size > 0) await writeFile(page.file, html);
        }
      },
    },
  };
}
