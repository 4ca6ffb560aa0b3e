/** A title in German quotation marks. Marks within it become single ones. */
export function quoted(title: string): string {
  return `„${title.replaceAll('„', '‚').replaceAll('“', '‘')}“`;
}
