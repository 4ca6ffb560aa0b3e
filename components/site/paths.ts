const BASE: string = import.meta.env.BASE_URL.replace(/\/$/, '');

/** The address of a page of this site, such as `/register/#nauv`, under the path that the site was built for. */
export function href(path: string): string {
  return BASE + path;
}
