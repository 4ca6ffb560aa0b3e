import { LINK } from '../format/subfields.ts';
import type { SubfieldData } from './model.ts';

/** Stands for a link whose number is not known: `!...!` or `(DE-588)...`. */
export const PLACEHOLDER = '...';

/** What MARC and Aleph put before a GND number. */
export const GND_PREFIX = '(DE-588)';

export type NumberFault = 'form' | 'lower-case' | 'check-digit';

export function isPlaceholder(number: string): boolean {
  return number === PLACEHOLDER || number === '…';
}

export function isOpenLink({ code, value }: SubfieldData): boolean {
  return (code === LINK.gnd || code === LINK.idn) && isPlaceholder(value);
}

const HYPHEN = 0x2d;
const NUMBER = /^(?:\d{1,8}-|\d{8,10})[\dXx]$/;

export function numberFault(number: string): NumberFault | undefined {
  if (!NUMBER.test(number)) return 'form';
  const last = number.length - 1;
  const hyphenated = number.charCodeAt(last - 1) === HYPHEN;
  let sum = 0;
  for (let at = last - (hyphenated ? 2 : 1), weight = 2; at >= 0; at -= 1, weight += 1) {
    sum += (number.charCodeAt(at) - 48) * weight;
  }
  const check = '0123456789X'.charAt(hyphenated ? sum % 11 : (11 - (sum % 11)) % 11);
  const written = number.charAt(last);
  if (written === check) return undefined;
  return written === 'x' && check === 'X' ? 'lower-case' : 'check-digit';
}
