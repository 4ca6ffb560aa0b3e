// From text back to the bytes of a file's own encoding.
import { fromWindows1252, WINDOWS_1252 } from './decode.ts';
import { InputError } from './input-error.ts';

export interface Encoder {
  /** The bytes of one character, if the encoding has it. */
  encode(character: string): Uint8Array | undefined;
  /** How many bytes, from `at` on, were decoded to this UTF-16 unit. */
  width(unit: number, bytes: Uint8Array, at: number): number;
}

const toUtf8 = new TextEncoder();
const fromUtf8 = new TextDecoder('utf-8', { ignoreBOM: true });

const utf8: Encoder = {
  encode: (character) => toUtf8.encode(character),
  width(unit, bytes, at) {
    if (unit < 0x80) return 1;
    if (unit < 0x800 || (unit & 0xf800) === 0xd800) return 2;
    if (unit !== 0xfffd) return 3;
    // One U+FFFD stands for a stray byte, for the start of a sequence, or for itself.
    return [3, 2].find((count) => fromUtf8.decode(bytes.subarray(at, at + count)) === '\ufffd') ?? 1;
  },
};

function utf16(littleEndian: boolean): Encoder {
  return {
    encode(character) {
      const view = new DataView(new ArrayBuffer(2 * character.length));
      for (let at = 0; at < character.length; at += 1) view.setUint16(2 * at, character.charCodeAt(at), littleEndian);
      return new Uint8Array(view.buffer);
    },
    width: () => 2,
  };
}

/** Turns the decoder round, so that both agree on every byte. */
function codePage(encoding: string): Encoder {
  const decode = (bytes: Uint8Array): string =>
    encoding === WINDOWS_1252 ? fromWindows1252(bytes) : new TextDecoder(encoding).decode(bytes, { stream: true });
  const all = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
  const table = new Map(all.map((bytes) => [decode(bytes), bytes]));
  // A byte that waits for another one belongs to an encoding with several bytes a character.
  if (table.has(''))
    throw new InputError(
      `Die Zeichenkodierung „${encoding}“ wird nicht geschrieben; exportieren Sie die Daten bitte in UTF-8.`,
    );
  table.delete('\ufffd');
  return { encode: (character) => table.get(character), width: () => 1 };
}

const encoders = new Map([
  ['UTF-8', utf8],
  ['UTF-16LE', utf16(true)],
  ['UTF-16BE', utf16(false)],
]);

/** The encoder for an encoding as a decoder names it. Throws an `InputError` if there is none. */
export function encoderFor(encoding: string): Encoder {
  const encoder = encoders.get(encoding) ?? codePage(encoding);
  encoders.set(encoding, encoder);
  return encoder;
}

/** Two to four bytes of UTF-8. Not with ß as the first, which in „Gruß“ a closing quotation mark follows. */
const UTF_8_SEQUENCE = /[\xc2-\xde][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;

/** Whether a text that was read in this encoding holds bytes of another, so that it is not what was written. */
export function mixesEncodings(text: string, encoding: string): boolean {
  if (text.includes('\ufffd')) return true;
  if (encoding.startsWith('UTF')) return false;
  const { encode } = encoderFor(encoding);
  const asByte = (character: string): string => String.fromCharCode(encode(character)?.[0] ?? character.charCodeAt(0));
  return UTF_8_SEQUENCE.test(text.replace(/\P{ASCII}/gu, asByte));
}
