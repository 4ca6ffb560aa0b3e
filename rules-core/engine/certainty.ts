// Whether a record was read as it was meant. Where that is in doubt, none of its fixes is safe.
import { fieldInfo, subfieldInfo, TAG } from '../format/fields.ts';
import type { Dialect } from '../notations/notation.ts';
import { CONTINUATION } from '../record/misencoded.ts';
import { type Field, type GndRecord, type Subfield, UNDEFINED_CODE } from '../record/model.ts';
import { nfc } from '../record/names.ts';
import { MOST_SUBFIELDS } from './body.ts';

/** Such a letter would stand for a phonetic or a Chinese sign. After a Latin letter it is itself: „CAFÉ“. */
const ENDS_WORD = '(?<=[A-Z])É|(?<=[a-z])[ä-é]';
/** A lost character, or UTF-8 that was encoded twice: `Ã¼`, `â€“`. */
const MISENCODED = new RegExp(`\ufffd|(?!${ENDS_WORD})(?:[Â-Ù]${CONTINUATION}|[à-ð]${CONTINUATION}{2})`);
const LINK_NUMBER = /^[\dXx.…-]+$/;

/** Whether the dollar that opens a subfield may belong to the words before it: `Ca$h`, `US$5`. */
function dollarMayBeText(
  text: string,
  isPica3: boolean,
  { tag }: Field,
  subfield: Subfield,
  before?: Subfield,
): boolean {
  const { code, writtenCode, value, from } = subfield;
  if (text[from] !== '$') return false;
  const kindBefore = before && (subfieldInfo(tag, before.code)?.kind ?? 'text');
  if (before && kindBefore !== 'name' && kindBefore !== 'text' && kindBefore !== 'address') return false;
  const isDoubled = text[from + 1] === '$';
  const isDigit = /\d/.test(writtenCode);
  const after = text.slice(from + (isDoubled ? 3 : 2), subfield.to);
  const standsApart = !isPica3 && /\s/.test(text.charAt(from - 1)) && !/^\S/.test(after);
  if (standsApart) return before !== undefined && !isDoubled && isDigit && value === '';
  if (code === UNDEFINED_CODE) return true;
  if (!before) return false;
  // No word of a name ends in a dollar and one of the name's own small codes. Nor does a text before an address.
  const isFormLeftEmpty = kindBefore === 'name' || (kindBefore === 'text' && text.startsWith('$u', subfield.to));
  if (value === '') return !isFormLeftEmpty || !/[a-z]/.test(writtenCode);
  return /[45]/.test(writtenCode) && /^[\s\d.,]/.test(after);
}

export function isReadWithCertainty({ damaged, problems, fields }: GndRecord, text: string, dialect: Dialect): boolean {
  // Two preferred names may be two records without a blank line between them.
  if (damaged || problems.length > 0 || fields.filter(({ tag }) => tag === TAG.preferredName).length > 1) return false;
  const isPica3 = dialect.family === 'pica3';
  return !fields.some((field) => {
    const info = fieldInfo(field.tag);
    // In PICA3, the rest of a wrapped line that starts with a number reads as a field.
    if (isPica3 && !(info?.ofBody ?? dialect.knows(field.writtenTag))) return true;
    const isInDoubt = (subfield: Subfield, at: number): boolean =>
      MISENCODED.test(nfc(subfield.writtenValue)) ||
      (subfield.writtenCode === '!' && !LINK_NUMBER.test(subfield.value)) ||
      (info !== undefined &&
        !info.writtenBy &&
        dollarMayBeText(text, isPica3, field, subfield, field.subfields[at - 1]));
    return field.subfields.length > MOST_SUBFIELDS || field.subfields.some(isInDoubt);
  });
}
