import type { Rule, RuleSource } from '../../rules-core/entries/records.ts';

export function citedFile(source: RuleSource): string | undefined {
  if (source === 'format') return undefined;
  return 'today' in source ? `content/today/${source.today}.mdx` : `content/guidelines/${source.guideline}.mdx`;
}

export function findRulePageProblems(
  rules: readonly Pick<Rule, 'id' | 'source'>[],
  pages: readonly string[],
  files: readonly string[],
): string[] {
  const problems = pages
    .filter((page) => !rules.some(({ id }) => id === page))
    .map((page) => `content/rules/${page}.mdx: Eine Prüfregel „${page}“ gibt es nicht.`);
  for (const { id, source } of rules) {
    if (!pages.includes(id)) problems.push(`content/rules/${id}.mdx fehlt: Die Prüfregel „${id}“ hat keine Seite.`);
    const file = citedFile(source);
    if (file && !files.includes(file)) problems.push(`${file} fehlt: Die Prüfregel „${id}“ beruft sich darauf.`);
  }
  return problems;
}
