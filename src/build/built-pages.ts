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

/** Each built page: its file, its address without the base path, and its HTML. */
export async function* htmlFiles(folder: string): AsyncGenerator<{ file: string; path: string; html: string }> {
  for (const name of (await listFiles(folder)).filter((name) => name.endsWith('.html'))) {
    const file = join(folder, name);
    yield { file, path: name.replace(/index\.html$/, ''), html: await readFile(file, 'utf8') };
  }
}

export async function readSite(folder: string): Promise<BuiltSite> {
  const pages = await Array.fromAsync(htmlFiles(folder), ({ path, html }) => readPage(path, html));
  return { pages, files: new Set(await listFiles(folder)) };
}
