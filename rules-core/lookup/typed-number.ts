import { numberFault } from '../record/gnd-number.ts';

export interface TypedNumber {
  number: string;
  /** False where the check digit shows a slip. */
  isValid: boolean;
}

const ADDRESS = String.raw`(?:https?://)?(?:www\.)?(?:d-nb\.info|lobid\.org|explore\.gnd\.network)/gnd/`;
const PREFIX = String.raw`\(DE-588\)\s*|gnd(?:-nummer|-id)?[\s:/]*`;
const NUMBER = String.raw`(\d{1,8}-[\dx]|\d{8,10}[\dx])`;
const TYPED = new RegExp(`^(?:${ADDRESS}${NUMBER}(?:[/?#.]\\S*)?|(?:${PREFIX})?${NUMBER})$`, 'i');

/** The GND number, where a text is nothing but that number or the address of its record. */
export function typedNumber(text: string): TypedNumber | undefined {
  const [, inAddress, alone] = TYPED.exec(text.trim().replace(/[‐-–]/, '-')) ?? [];
  const number = (inAddress ?? alone)?.toUpperCase();
  return number ? { number, isValid: !numberFault(number) } : undefined;
}
