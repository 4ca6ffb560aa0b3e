import { globSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';

const CONTENT: Readonly<Record<string, string>> = {
  richtlinien: 'content/guidelines',
  hinweise: 'content/notices',
  heute: 'content/today',
  pruefregeln: 'content/rules',
  beispiele: 'content/examples',
  uebungen: 'content/exercises',
};

function sourceFile(path: string): string | undefined {
  const [section = 'index', name] = path.split('/').filter(Boolean);
  const page = section.replace(/\.html$/, '');
  const patterns = name ? `${CONTENT[section]}/**/${name}.*` : [`src/pages/${page}.*`, `src/pages/${page}/index.*`];
  return globSync(patterns)[0]?.replaceAll(sep, '/');
}

/** The file that a page is made from, with the line that holds `culprit` if one does. */
export function locate(path: string, culprit: string): string {
  const file = sourceFile(path);
  if (!file) return `Seite ${path}`;
  const lines = readFileSync(file, 'utf8').split('\n');
  const line = lines.findLastIndex((text) => [')', '}', '"', "'"].some((end) => text.includes(culprit + end)));
  return line < 0 ? file : `${file}:${line + 1}`;
}
