import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SOURCES = [
  'astro.config.mjs',
  'package.json',
  'tsconfig.json',
  'components',
  'content',
  'public',
  'rules-core',
  'src',
];
const ASTRO = resolve('node_modules/astro/bin/astro.mjs');
// Vitest sets these, and Astro would take them for its own.
const TEST_SETTINGS = /^(VITEST.*|NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR|TEST)$/;

/**
 * A copy of the project that a test may change and build. Builds in one folder would overwrite
 * each other's `.astro/`, so each variant has its own, where it finds the project's `node_modules`.
 */
export function variant(name) {
  const root = resolve('.cache/variants', name);
  return {
    dist: join(root, 'dist'),

    /** Starts afresh from the project, with the files of the folder `overlay` on top. */
    copy(overlay) {
      rmSync(root, { recursive: true, force: true });
      for (const source of SOURCES) cpSync(source, join(root, source), { recursive: true });
      if (overlay) cpSync(overlay, root, { recursive: true });
    },

    edit(file, change) {
      writeFileSync(join(root, file), change(readFileSync(join(root, file), 'utf8')));
    },

    remove(file) {
      rmSync(join(root, file));
    },

    /** Resolves to `{ ok, output }`, also when the build fails. */
    build(settings = {}) {
      const inherited = Object.entries(process.env).filter(([key]) => !TEST_SETTINGS.test(key));
      const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1', ...settings };
      return new Promise((done) => {
        execFile(process.execPath, [ASTRO, 'build'], { cwd: root, env }, (error, stdout, stderr) =>
          done({ ok: !error, output: stdout + stderr }),
        );
      });
    },
  };
}
