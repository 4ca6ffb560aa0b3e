// UTF-8 that was read as Latin-1 or Windows-1252, and encoded again.

/** What Windows-1252 shows for the bytes from 0x80 to 0x9f. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A byte that continues a character, for a pattern. */
export const CONTINUATION = `[\u0080-\u00bf${WINDOWS}]`;

function byteOf(character: string): number {
  return WINDOWS.includes(character) ? 0x80 + WINDOWS.indexOf(character) : character.charCodeAt(0);
}

/** The text that such characters stand for, if they stand for any. */
export function decodedAgain(text: string): string | undefined {
  try {
    return decodeURIComponent([...text].map((character) => `%${byteOf(character).toString(16)}`).join(''));
  } catch {
    return undefined;
  }
}
