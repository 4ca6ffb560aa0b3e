import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { CATALOGUE_PATH, contentPath, PLAYER_FOLDER } from '../../components/course/content.ts';
import { listFiles } from '../build/built-pages.ts';
import { refuse } from '../build/refuse.ts';
import { readLibrary, SOURCE_PAGE } from './library.ts';
import { buildPackagePlayer } from './package-player.ts';
import { findCourseProblems } from './verify.ts';

async function writeJson(file: string, data: unknown): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, JSON.stringify(data));
}

/** Writes the steps, their catalogue and a package's player. Fails on an unsound ready-made course. */
export function courseFiles(base: string): AstroIntegration {
  return {
    name: 'course-files',
    hooks: {
      'astro:build:done': async ({ dir, logger }): Promise<void> => {
        const folder = fileURLToPath(dir);
        const read = (path: string): Promise<string> => readFile(join(folder, path, 'index.html'), 'utf8');
        const paths = (await listFiles(folder)).map((file) => file.replace(/index\.html$/, ''));
        const files = new Map<string, string>();
        for (const path of paths.filter((name) => SOURCE_PAGE.test(name))) files.set(path, await read(path));
        const library = readLibrary(files, base);
        for (const path of ['/kurs/', '/lernen/']) refuse(await findCourseProblems(await read(path), library));
        for (const [page, content] of library.pages) await writeJson(join(folder, contentPath(page)), content);
        await writeJson(join(folder, CATALOGUE_PATH), library.catalogue);
        await buildPackagePlayer(join(folder, PLAYER_FOLDER));
        logger.info(`Schritte für Kurse: ${library.catalogue.length}`);
      },
    },
  };
}
