/** The words that refer to a rendered `<Term>`. */
export function seeWords(term: Element): string[] {
  return (term.getAttribute('data-see') ?? '').split(';').flatMap((word) => word.trim() || []);
}
