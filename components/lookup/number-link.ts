// `/werkbank/#gnd=<number>` offers to load that record. Following the link asks nobody.
import { workbenchHref } from '../site/addresses.ts';

const START = '#gnd=';

export function numberHref(number: string): string {
  return workbenchHref(START.slice(1) + number);
}

export function numberInFragment(hash: string): string | undefined {
  return hash.startsWith(START) ? hash.slice(START.length) : undefined;
}
