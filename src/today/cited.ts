interface Known {
  id: string;
  data: { standing: string };
}

/** The ids in the `from` of a `<Fact>`. */
export function idsIn(from: string): string[] {
  return from.split(/\s+/).filter(Boolean);
}

export function citedIds(mdx: string): string[] {
  const uses = [...mdx.matchAll(/<Fact\b[^>]*?\bfrom=["']([^"']*)/g)];
  return [...new Set(uses.flatMap(([, from = '']) => idsIn(from)))];
}

/** A section that cites international RDA says so once. „Was offen ist“ gives no rule, and so need not. */
export function internationalProblems(mdx: string, known: readonly Known[]): string[] {
  const foreign = known.filter(({ data }) => data.standing === 'international').map(({ id }) => id);
  return mdx.split(/^(?=## )/m).flatMap((section) => {
    const [, title, anchor] = /^## (.*?) *\{#(.*)\}/.exec(section) ?? [];
    const needed = anchor !== 'offen' && citedIds(section).some((id) => foreign.includes(id));
    const said = section.match(/<International\b/g)?.length ?? 0;
    if (said === Number(needed)) return [];
    return needed
      ? `Der Abschnitt „${title}“ beruht auf internationalem RDA. Setzen Sie genau einmal <International /> hinein.`
      : `Der Abschnitt „${title}“ nennt keine internationale Quelle. Entfernen Sie <International />.`;
  });
}

export function citationProblem(from: string, known: readonly Known[]): string | undefined {
  const ids = idsIn(from);
  if (ids.length === 0) return 'Jede Aussage nennt in „from“ ihre Quelle.';
  const unknown = ids.find((id) => !known.some((entry) => entry.id === id));
  if (unknown) return `Die Quelle „${unknown}“ gibt es nicht.`;
  const standings = new Set(known.filter(({ id }) => ids.includes(id)).map(({ data }) => data.standing));
  return standings.size > 1 ? 'Die Quellen haben verschiedene Geltung. Teilen Sie die Aussage.' : undefined;
}
