import { parseHTML } from 'linkedom';
import type { ExampleData } from '../../components/example/example.ts';
import type { Block, Passage, PassageKind } from '../../components/search/passage.ts';
import { codeAnchor } from '../../components/site/addresses.ts';
import { seeWords } from '../prose/see-words.ts';
import { isParagraph, paragraphBlocks, textOf } from './blocks.ts';

interface PageContent {
  path: string;
  title: string;
  description: string;
  main: Element;
}

const CONTROLS = '[data-pagefind-ignore], .no-print, astro-island, .toc, nav, form, button, script, template, noscript';

/** A word that only refers is found with its term, and a code or a field on /formate/. */
const OWN_ENTRIES = '[data-entry]:not(.refers, [data-entry=code], [data-entry=field])';

function textBlocks(texts: readonly (string | null)[]): Block[] {
  return texts.flatMap((text) => (text?.trim() ? { text: text.trim() } : []));
}

/** „SPD“ for „Sozialdemokratische Partei Deutschlands. Vorstand“. */
function initialisms(name: string): string[] {
  const initials = name.split(/[.,:(]/)[0]?.match(/(?<!\p{L})\p{Lu}/gu) ?? [];
  return initials.length > 2 ? [initials.join('')] : [];
}

function examplePassage({ path, title: context }: PageContent, example: Element): Passage {
  const former = example.querySelectorAll('.comparison .line');
  const notes = [...example.children].filter((child) => child.matches('p'));
  const props = example.querySelector('[data-live]')?.getAttribute('data-live');
  if (!props) throw new Error(`${path}#${example.id}: The example carries no record to index.`);
  const { title, record } = (JSON.parse(props) as { example: ExampleData }).example;
  return {
    kind: 'example',
    path: `${path}#${example.id}`,
    title,
    context,
    names: initialisms(title),
    blocks: textBlocks([...record.split('\n'), ...[...notes, ...former].map(textOf)]),
  };
}

/** A page's head as one passage, and each section as another. */
function prosePassages(page: PageContent, headKind: PassageKind, sectionKind: PassageKind): Passage[] {
  const { path, title, main } = page;
  const designation = main.querySelector('[data-designation]')?.getAttribute('data-designation');
  const passages: Passage[] = [
    { kind: headKind, path, title, context: designation ?? '', names: designation ? [designation] : [], blocks: [] },
  ];
  for (const element of main.querySelectorAll('*')) {
    if (element.closest('[data-example], [data-format]')) continue;
    if (element.matches('h2[id], h3[id], h4[id]')) {
      const heading = { path: `${path}#${element.id}`, title: textOf(element) };
      passages.push({ kind: sectionKind, ...heading, context: title, names: [], blocks: [] });
    } else if (isParagraph(element)) passages.at(-1)?.blocks.push(...paragraphBlocks(element));
  }
  return passages;
}

/** A rule is one hit, without its examples and without the sentence that it quotes. */
function rulePassage(page: PageContent, id: string): Passage {
  for (const repeated of page.main.querySelectorAll('.quotation, .facts')) repeated.remove();
  const blocks = prosePassages(page, 'rule', 'rule').flatMap((part) => part.blocks.map(({ text }) => ({ text })));
  return { kind: 'rule', path: page.path, title: page.title, context: id, names: [id], blocks };
}

function listed(names: string): string[] {
  return names.split('; ').filter(Boolean);
}

function formatPassage({ path }: PageContent, row: Element): Passage {
  const value = (name: string): string => row.getAttribute(`data-${name}`) ?? '';
  const [noun, key] = [value('format'), value('key')];
  return {
    kind: 'format',
    path: `${path}#${row.id}`,
    title: `${key} – ${value('label')}`,
    context: noun,
    names: [key, `${noun} ${key}`, ...(noun === 'Code' ? [`$4 ${key}`] : []), ...listed(value('forms'))],
    blocks: textBlocks([value('summary')]),
    ...(row.id === codeAnchor(key) && { code: key }),
  };
}

/** An entry is found by its headword and its definition; the places under it are only shown. */
function registerPassage({ path }: PageContent, entry: Element): Passage {
  const [, ...lines] = entry.querySelectorAll('p');
  const definition = textOf(entry.querySelector('[data-definition]'));
  return {
    kind: definition ? 'definition' : 'register',
    path: entry.getAttribute('data-link') ?? `${path}#${entry.id}`,
    title: textOf(entry.querySelector('[data-label]')),
    context: '',
    names: seeWords(entry),
    blocks: textBlocks([definition]),
    ...(!definition && { summary: lines.map(textOf).join('; ') }),
  };
}

function summaryPassage({ path, title, description }: PageContent, kind: PassageKind): Passage {
  return { kind, path, title, context: '', names: [], blocks: textBlocks([description]) };
}

function each(page: PageContent, selector: string, read: (page: PageContent, element: Element) => Passage): Passage[] {
  return [...page.main.querySelectorAll(selector)].map((element) => read(page, element));
}

function guidelinePassages(page: PageContent): Passage[] {
  return [...prosePassages(page, 'guideline', 'section'), ...each(page, '[data-example]', examplePassage)];
}

/** By the first part of a page's address; `name` is the second. The other pages only repeat what stands on these. */
const READERS: Readonly<Record<string, (page: PageContent, name: string | undefined) => Passage[]>> = {
  richtlinien: (page, name) => (name ? guidelinePassages(page) : [summaryPassage(page, 'page')]),
  heute: (page) => [...prosePassages(page, 'today', 'today'), ...each(page, '[data-example]', examplePassage)],
  pruefregeln: (page, name) => [name ? rulePassage(page, name) : summaryPassage(page, 'page')],
  uebungen: (page, name) => [summaryPassage(page, name ? 'exercise' : 'page')],
  formate: (page) => [...prosePassages(page, 'page', 'format'), ...each(page, '[data-format]', formatPassage)],
  register: (page) => [summaryPassage(page, 'page'), ...each(page, OWN_ENTRIES, registerPassage)],
  hilfen: (page, name) => [summaryPassage(page, name ? 'aid' : 'page')],
  kurs: (page, name) => (name ? prosePassages(page, 'page', 'page') : [summaryPassage(page, 'page')]),
  beispiele: (page, name) => (name ? [] : [summaryPassage(page, 'page')]),
  ueber: (page) => prosePassages(page, 'page', 'page'),
  lernen: (page, name) => (name ? [] : [summaryPassage(page, 'page')]),
  werkbank: (page) => [summaryPassage(page, 'page')],
};

/** What a built page offers to the search. `path` is its address without the base path. */
export function readPassages(path: string, html: string): Passage[] {
  const [section = '', name] = path.split('/').filter(Boolean);
  const read = READERS[section];
  if (!read) return [];
  const { document } = parseHTML(html);
  const main = document.querySelector('main');
  if (!main) return [];
  for (const control of main.querySelectorAll(CONTROLS)) control.remove();
  const description = document.querySelector('meta[name=description]')?.getAttribute('content') ?? '';
  const standing = main.querySelector('header[data-caution]')?.getAttribute('data-caution');
  const passages = read({ path, title: textOf(main.querySelector('h1')), description, main }, name);
  return standing ? passages.map((passage) => ({ ...passage, standing })) : passages;
}

/** An entry of the register that links to a page is no hit of its own: the page is found by its words. */
export function mergeLinkedEntries(passages: readonly Passage[]): Passage[] {
  return [...Map.groupBy(passages, ({ path }) => path).values()].flatMap((same) => {
    const target = same.find(({ kind }) => kind !== 'register' && kind !== 'definition') ?? same[0];
    const words = same.filter((entry) => entry !== target).flatMap(({ title, names }) => [title, ...names]);
    return target ? { ...target, names: [...target.names, ...words] } : [];
  });
}
