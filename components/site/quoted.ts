export function quoted(title: string): string {
  return `„${title.replaceAll('„', '‚').replaceAll('“', '‘')}“`;
}
