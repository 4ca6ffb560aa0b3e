// The measures of ISO 2709, which reader and writer share.
export const LEADER_LENGTH = 24;
/** An entry of the directory is a tag, four digits for the field's length and five for its position. */
export const ENTRY_LENGTH = 12;

export function utf8Length(text: string, start = 0, end = text.length): number {
  let length = end - start;
  for (let at = start; at < end; at += 1) {
    const unit = text.charCodeAt(at);
    if (unit >= 0x80) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}
