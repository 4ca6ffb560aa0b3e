import type { BuiltPage, BuiltSite } from './built-pages.ts';

export interface PageProblem {
  path: string;
  /** What to look for in the page's source. */
  culprit: string;
  message: string;
}

const ORIGIN = 'https://site.invalid';

/** A fragment such as `#v=1&…` carries state for a script and names no element. */
function isAnchor(fragment: string): boolean {
  return fragment !== '' && !fragment.includes('=');
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function linkFault(link: string, from: BuiltPage, site: BuiltSite, base: string): string | undefined {
  const url = URL.parse(link, ORIGIN + base + from.path.slice(1));
  if (!url) return 'ist keine gültige Adresse';
  if (url.origin !== ORIGIN) return undefined;
  if (!url.pathname.startsWith(base)) return `liegt außerhalb von ${base}`;
  const path = decode(url.pathname.slice(base.length - 1));
  const target = site.pages.find((page) => page.path === path);
  if (!target) {
    if (site.files.has(path)) return undefined;
    if (site.files.has(`${path}/index.html`)) return 'braucht am Ende des Pfads einen Schrägstrich';
    return path.startsWith('/pruefregeln/') ? 'nennt eine Prüfregel, die es nicht gibt' : 'führt zu keiner Seite';
  }
  const fragment = decode(url.hash.slice(1));
  return isAnchor(fragment) && !target.ids.includes(fragment) ? 'nennt einen Anker, den es nicht gibt' : undefined;
}

export function findPageProblems(site: BuiltSite, base: string): PageProblem[] {
  const problems: PageProblem[] = [];
  for (const page of site.pages) {
    const { path, ids, links } = page;
    for (const id of new Set(ids.filter((id, index) => ids.indexOf(id) !== index))) {
      problems.push({ path, culprit: id, message: `Der Anker „${id}“ kommt auf der Seite mehrmals vor.` });
    }
    for (const link of new Set(links)) {
      const fault = linkFault(link, page, site, base);
      const culprit = (link.startsWith(base) ? link.slice(base.length - 1) : link).replace(/#.*=.*/, '');
      if (fault) problems.push({ path, culprit, message: `Der Link „${culprit}“ ${fault}.` });
    }
  }
  return problems;
}
