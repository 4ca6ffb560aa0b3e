import type { MarkdownHeading } from 'astro';

/** A section of a page that is not written in Markdown, for „Auf dieser Seite“. */
export function section(slug: string, text: string): MarkdownHeading {
  return { depth: 2, slug, text };
}
