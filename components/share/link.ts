// Data in a link's fragment, which no server sees: `<name>=<version>.<base64url of zlib of JSON>`.
// zlib's checksum tells a damaged or cut link from a whole one.

import type { StoredFormat } from '../storage/store.ts';

/** Name and version are public: links live for ever. */
export type LinkFormat<T> = Pick<StoredFormat<T>, 'name' | 'version' | 'parse'>;

/** `absent`: the fragment is no link of this format. A `message` is for the reader. */
export type Decoded<T> = { status: 'ok'; value: T } | { status: 'absent' } | { status: 'refused'; message: string };
export type Encoded = { status: 'ok'; fragment: string } | { status: 'refused'; message: string };

/** Enough to write a link to a record. Reading one takes the schema in `record-link.ts`, which examples load late. */
export const RECORD_LINK_HEAD = { name: 'datensatz', version: 1 } as const;

export const MAX_FRAGMENT_LENGTH = 32_000;
export const MAX_UNPACKED_BYTES = 200_000;

const DAMAGED =
  'Der Link ist beschädigt oder unvollständig. ' +
  'Vielleicht wurde er beim Kopieren abgeschnitten; lassen Sie ihn sich noch einmal schicken.';
const OVERSIZED = 'Der Link ist zu groß und wurde nicht geöffnet. Lassen Sie sich den Text als Datei schicken.';
const NEWER = 'Der Link stammt von einer neueren Fassung dieser Website und lässt sich hier nicht öffnen.';
const TOO_LONG = 'Der Text ist zu lang für einen Link. Geben Sie ihn als Datei weiter.';

type Bytes = Uint8Array<ArrayBuffer>;

/** Sends bytes through a stream, and gives up as soon as more than `limit` come out. */
async function pipe(bytes: Bytes, through: GenericTransformStream, limit: number): Promise<Bytes | undefined> {
  // Not a Blob, whose making blocks the page for a moment.
  const source = new ReadableStream<Bytes>({
    start(controller): void {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  const reader = source.pipeThrough<Bytes>(through).getReader();
  const result = new Uint8Array(limit);
  let length = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (length + chunk.value.length > limit) {
      await reader.cancel();
      return undefined;
    }
    result.set(chunk.value, length);
    length += chunk.value.length;
  }
  return result.subarray(0, length);
}

function toBase64Url(bytes: Bytes): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Bytes {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
}

/** The fragment, without `#`. It refuses what `decodeLink` would refuse. */
export async function encodeLink<T>(
  { name, version }: Omit<LinkFormat<T>, 'parse'> & Partial<LinkFormat<T>>,
  value: T,
): Promise<Encoded> {
  const json = new TextEncoder().encode(JSON.stringify(value));
  const packed =
    json.length <= MAX_UNPACKED_BYTES && (await pipe(json, new CompressionStream('deflate'), MAX_FRAGMENT_LENGTH));
  const fragment = packed && `${name}=${version}.${toBase64Url(packed)}`;
  return fragment && fragment.length <= MAX_FRAGMENT_LENGTH
    ? { status: 'ok', fragment }
    : { status: 'refused', message: TOO_LONG };
}

/** Reads a fragment, with or without `#`. It never throws. */
export async function decodeLink<T>(format: LinkFormat<T>, hash: string): Promise<Decoded<T>> {
  const refused = (message: string): Decoded<T> => ({ status: 'refused', message });
  // Some mail programs and learning platforms escape the equals sign.
  const fragment = hash.replace(/^#/, '').replace(/%3D/i, '=');
  if (!fragment.startsWith(`${format.name}=`)) return { status: 'absent' };
  if (fragment.length > MAX_FRAGMENT_LENGTH) return refused(OVERSIZED);
  const [, version, payload = ''] = /^(\d+)\.(.*)$/.exec(fragment.slice(format.name.length + 1)) ?? [];
  if (Number(version) !== format.version) return refused(Number(version) > format.version ? NEWER : DAMAGED);
  try {
    const json = await pipe(fromBase64Url(payload), new DecompressionStream('deflate'), MAX_UNPACKED_BYTES);
    if (!json) return refused(OVERSIZED);
    const value = format.parse(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(json)));
    return value === undefined ? refused(DAMAGED) : { status: 'ok', value };
  } catch {
    return refused(DAMAGED);
  }
}
