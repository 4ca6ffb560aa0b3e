function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
}

/** The HTML that shows a page of this site in a course. `height` is in pixels. */
export function frameCode(address: string, title: string, height: number): string {
  const own = `src="${escaped(address)}" title="${escaped(title)}" width="100%" height="${height}"`;
  return `<iframe ${own} style="border: 0" allow="clipboard-write" loading="lazy"></iframe>`;
}
