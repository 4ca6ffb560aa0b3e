/** The title of the section of a guideline's MDX that holds an anchor; undefined if there is no such anchor. */
export function sectionAt(mdx: string, anchor: string): string | undefined {
  let section = '';
  for (const line of mdx.split('\n')) {
    const [, title, id] = /^#{2,4} (.*?) *\{#(.*)\}/.exec(line) ?? [];
    section = title ?? section;
    if (id === anchor || line.includes(` id="${anchor}"`)) return section;
  }
  return undefined;
}
