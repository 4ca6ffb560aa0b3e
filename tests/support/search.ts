import { readFileSync } from 'node:fs';

/** The lines of a file in tests/fixtures/search/, as [query, expected address]. */
export function searchCases(name) {
  const lines = readFileSync(`tests/fixtures/search/${name}.tsv`, 'utf8').split('\n');
  return lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split('\t'));
}

/** The addresses of the hits in `scope`, once the search has answered `query`. */
export async function hitsFor(scope, query) {
  await scope.getByText(`Treffer für „${query}“`).waitFor();
  return scope.locator('a[data-result]').evaluateAll((links) => links.map((link) => link.getAttribute('href')));
}

export async function ask(scope, query) {
  await scope.getByRole('searchbox').fill(query);
  return hitsFor(scope, query);
}
