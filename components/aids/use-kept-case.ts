import { useEffect } from 'preact/hooks';
import { aidHref } from '../site/addresses.ts';
import type { AidName } from './catalog.ts';

/** Browsers limit how often the history may be written. */
const DELAY_MS = 300;

/** On its own page, an aid leaves the fragment of `address` in the history's state, for a reload and for Back. */
export function useKeptCase(name: AidName, address: string): void {
  const [, fragment] = address.split('#');
  useEffect(() => {
    if (location.pathname !== aidHref(name)) return;
    const timer = setTimeout(() => history.replaceState(fragment ? `#${fragment}` : null, ''), DELAY_MS);
    return () => clearTimeout(timer);
  }, [name, fragment]);
}
