// From bytes to text. A byte that has no character becomes U+FFFD, which `screen.ts` reports with its place.
import { MARC_8 } from '../notations/iso2709/read.ts';
import { concat, copy } from './bytes.ts';
import { InputError } from './input-error.ts';

export interface Decoder {
  decode(block: Uint8Array): string;
  /** What was held back. */
  end(): string;
  /** The encoding as far as the file has shown it. */
  encoding(): string;
}

const NOTHING: Uint8Array = new Uint8Array();
const STREAM = { stream: true };
const UTF_8 = 'UTF-8';
export const WINDOWS_1252 = 'Windows-1252';
/** Bytes 80 to 9F. Some versions of Node decode them as Latin-1, which would lose WinIBW's ƒ. */
const WINDOWS_EXTRAS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

export function fromWindows1252(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) => (byte >> 5 === 4 ? WINDOWS_EXTRAS.charCodeAt(byte - 0x80) : byte));
  let text = '';
  for (let at = 0; at < units.length; at += 4096) text += String.fromCharCode(...units.subarray(at, at + 4096));
  // In Latin-1 these two bytes are MARC's non-filing marks.
  return text.replace(/˜([^˜œ]{1,20})œ/g, '\u0098$1\u009c');
}

function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'UTF-16LE';
  if (head[0] === 0xfe && head[1] === 0xff) return 'UTF-16BE';
  // Without a byte order mark: tags and codes are ASCII, so that many bytes on one side are zero.
  const sample = head.subarray(0, 512);
  const zeros = (side: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side && (sample[at ^ 1] ?? 0) >= 0x20).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 6 || Math.min(even, odd) > sample.length / 50) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function namedDecoder(label: string): Decoder {
  try {
    const decoder = new TextDecoder(label, { ignoreBOM: true });
    return {
      decode: (block) => decoder.decode(block, STREAM),
      end: () => decoder.decode(),
      encoding: () => label.toUpperCase(),
    };
  } catch {
    throw new InputError(
      `Die Zeichenkodierung „${label}“ wird nicht gelesen; exportieren Sie die Daten bitte in UTF-8.`,
    );
  }
}

/** For bytes that are not UTF-8: what the file declares, else the code page of German Windows. */
function legacyDecoder(head: string): Decoder {
  // A blank at position 9 of the leader declares MARC-8.
  if (/^\s*\d{5}[a-z ]{4} 22\d{5}/.test(head)) throw new InputError(MARC_8);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  if (declared && !/^(?:utf-?\d+\w*|(?:us-)?ascii|iso[_-]?8859-1|latin-?1|(?:windows-|cp)1252)$/i.test(declared))
    return namedDecoder(declared);
  return { decode: fromWindows1252, end: () => '', encoding: () => WINDOWS_1252 };
}

/** How many bytes at the end may be the start of a UTF-8 sequence that the next block completes. */
function unfinished(bytes: Uint8Array): number {
  for (let count = 1; count <= 3; count += 1) {
    const byte = bytes[bytes.length - count] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return count;
  }
  return 0;
}

/**
 * Reads UTF-8 once more of the characters beyond ASCII were valid in it than not, and else the legacy encoding. So a
 * first umlaut may come at any place, and one damaged byte does not garble a file.
 */
function guessingDecoder(first: Uint8Array): Decoder {
  const utf8 = new TextDecoder(UTF_8, { ignoreBOM: true });
  // Takes over once there is nothing left to guess.
  const streaming = new TextDecoder(UTF_8, { ignoreBOM: true });
  const head = utf8.decode(first.subarray(0, 256));
  let proven = head.startsWith('\ufeff');
  let balance = 0;
  let legacy: Decoder | undefined;
  let held = NOTHING;

  function decodeWhole(bytes: Uint8Array): string {
    const text = utf8.decode(bytes);
    if (proven) return text;
    const beyondAscii = text.match(/[\u0080-\uffff]/g) ?? [];
    if (beyondAscii.length === 0) return text;
    const replaced = beyondAscii.filter((character) => character === '\ufffd').length;
    // A U+FFFD that the file itself holds is valid UTF-8.
    const literal = bytes.filter(
      (byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd,
    ).length;
    balance += beyondAscii.length - 2 * (replaced - literal);
    proven = balance > 0;
    if (proven) return text;
    legacy ??= legacyDecoder(head);
    return legacy.decode(bytes);
  }

  return {
    decode(block) {
      const bytes = held.length > 0 ? concat([held, block]) : block;
      if (proven) {
        held = NOTHING;
        return streaming.decode(bytes, STREAM);
      }
      const end = bytes.length - unfinished(bytes);
      held = copy(bytes.subarray(end));
      return decodeWhole(bytes.subarray(0, end));
    },
    end: () => decodeWhole(held) + streaming.decode() + (legacy?.end() ?? ''),
    encoding: () => (proven || !legacy ? UTF_8 : legacy.encoding()),
  };
}

export function createDecoder(first: Uint8Array): Decoder {
  const utf16 = utf16Of(first);
  return utf16 ? namedDecoder(utf16) : guessingDecoder(first);
}
