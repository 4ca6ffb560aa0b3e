import { glob, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { parseHTML } from 'linkedom';

export interface BuiltPage {
  /** The address without the base path, such as `/register/`. */
  path: string;
  ids: string[];
  /** The ids that other people may link to. */
  anchors: string[];
  /** Everything that the page points to: links, scripts, styles, pictures. */
  links: string[];
}

export interface BuiltSite {
  pages: BuiltPage[];
  /** The address of each file, without the base path. */
  files: Set<string>;
}

const PUBLIC_ANCHORS = 'h2, h3, h4, .norm, .footnote, [data-example], [id^="code-"], [id^="feld-"], [id^="unterfeld-"]';
/** The register's letters come and go with its terms, and a repeated text is promised on its own page. */
const PASSING = '[id^="buchstabe-"], [data-repeated] *';

export function readPage(path: string, html: string): BuiltPage {
  const { document } = parseHTML(html);
  const values = (selector: string, attribute: string): string[] =>
    [...document.querySelectorAll(selector)].flatMap((element) => element.getAttribute(attribute) ?? []);
  return {
    path,
    ids: values('[id]', 'id'),
    anchors: values(`main :is(${PUBLIC_ANCHORS}):not(${PASSING})`, 'id'),
    links: [...values('[href]', 'href'), ...values('[src]', 'src'), ...values('form', 'action')],
  };
}

export async function listFiles(folder: string): Promise<string[]> {
  const files = await Array.fromAsync(glob('**/*.*', { cwd: folder }));
  return files.map((file) => `/${file.replaceAll(sep, '/')}`).sort();
}

export async function readSite(folder: string): Promise<BuiltSite> {
  const files = await listFiles(folder);
  const pages: BuiltPage[] = [];
  for (const file of files.filter((name) => name.endsWith('.html'))) {
    pages.push(readPage(file.replace(/index\.html$/, ''), await readFile(join(folder, file), 'utf8')));
  }
  return { pages, files: new Set(files) };
}
