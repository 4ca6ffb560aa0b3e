/** Marks the entry of „Auf dieser Seite“ whose section is being read. */
export function watchCurrentSection(outline: HTMLElement): void {
  const links = [...outline.querySelectorAll('a')];
  const top = (link: HTMLAnchorElement): number =>
    document.getElementById(link.hash.slice(1))?.getBoundingClientRect().top ?? Number.POSITIVE_INFINITY;

  function update(): void {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const current = links.findLast((link) => top(link) < (atEnd ? innerHeight : innerHeight / 5));
    for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
  }

  addEventListener('scroll', update, { passive: true });
  update();
}
