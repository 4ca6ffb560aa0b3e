// The site's own courses, as the build lists them for the browser.
import { href } from '../site/paths.ts';

export interface ReadyMade {
  /** That of its runs. */
  key: string;
  title: string;
  href: string;
  /** Its number on /lernen/, if it is a lesson. */
  lesson?: number | undefined;
  kinds: ('exercise' | 'section')[];
}

/** Empty if the list cannot be had: it only adds ways onward. */
export function fetchReadyMade(): Promise<ReadyMade[]> {
  return fetch(href('/kurs/fertige.json'), { cache: 'no-cache' })
    .then((response) => response.json())
    .catch(() => []);
}
