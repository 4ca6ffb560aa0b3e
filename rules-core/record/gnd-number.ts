/** Stands for a link whose number is not known: `!...!` or `(DE-588)...`. */
export const PLACEHOLDER = '...';

export type NumberFault = 'form' | 'lower-case' | 'check-digit';

export function isPlaceholder(number: string): boolean {
  return number === PLACEHOLDER || number === '…';
}

const NUMBER = /^(?:\d{1,8}-|\d{8,9})[\dXx]$/;

/** Judges a GND number or an IDN by its form and its check digit. */
export function numberFault(number: string): NumberFault | undefined {
  if (!NUMBER.test(number)) return 'form';
  const hyphenated = number[number.length - 2] === '-';
  let sum = 0;
  for (let at = number.length - (hyphenated ? 3 : 2), weight = 2; at >= 0; at -= 1, weight += 1) {
    sum += (number.charCodeAt(at) - 48) * weight;
  }
  const check = '0123456789X'[hyphenated ? sum % 11 : (11 - (sum % 11)) % 11];
  const written = number[number.length - 1];
  if (written === check) return undefined;
  return written === 'x' && check === 'X' ? 'lower-case' : 'check-digit';
}
