import { randomBytes } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import frozen from '../../tests/fixtures/record-link-v1.json' with { type: 'json' };
import { decodeLink, encodeLink, MAX_FRAGMENT_LENGTH, MAX_UNPACKED_BYTES } from './link.ts';
import { RECORD_LINK } from './record-link.ts';

const packed = (json) => `datensatz=1.${deflateSync(json).toString('base64url')}`;
const refusal = (words) => ({ status: 'refused', message: expect.stringContaining(words) });

test('a link of version 1 opens for ever', async () => {
  expect(await decodeLink(RECORD_LINK, `#${frozen.fragment}`)).toEqual({ status: 'ok', value: frozen.value });
  expect((await decodeLink(RECORD_LINK, frozen.fragment.replace('=', '%3D'))).value).toEqual(frozen.value);
});

test('any value comes back, in characters that an address leaves alone', async () => {
  const format = { name: 'test', version: 3, parse: (data) => data };
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary' }), async (value) => {
      const { fragment } = await encodeLink(format, value);
      expect(fragment).toMatch(/^test=3\.[\w-]+$/);
      expect(await decodeLink(format, fragment)).toEqual({ status: 'ok', value });
    }),
    { seed: 1 },
  );
});

test('a link cut anywhere is refused', async () => {
  for (let length = 'datensatz='.length; length < frozen.fragment.length; length += 1)
    expect(await decodeLink(RECORD_LINK, frozen.fragment.slice(0, length))).toEqual(refusal('unvollständig'));
});

test('a changed character never gives another record', async () => {
  const { fragment, value } = frozen;
  for (let at = 'datensatz=1.'.length; at < fragment.length; at += 1) {
    const changed = fragment.slice(0, at) + (fragment[at] === 'x' ? 'A' : 'x') + fragment.slice(at + 1);
    expect([refusal('beschädigt'), { status: 'ok', value }]).toContainEqual(await decodeLink(RECORD_LINK, changed));
  }
});

test.each([
  ['a newer version', 'datensatz=2.abc', 'neueren Fassung'],
  ['too long', `datensatz=1.${'A'.repeat(MAX_FRAGMENT_LENGTH)}`, 'zu groß'],
  ['too large once unpacked', packed(' '.repeat(50 * MAX_UNPACKED_BYTES)), 'zu groß'],
  ['no JSON', packed('110 Frankenbund'), 'beschädigt'],
  ['no record', packed('null'), 'beschädigt'],
  ['an unknown profile', packed(JSON.stringify({ ...frozen.value, profile: 'rak' })), 'beschädigt'],
])('refuses a link that is %s', async (_case, fragment, words) => {
  expect(await decodeLink(RECORD_LINK, fragment)).toEqual(refusal(words));
});

test.each(['', '#lyon-2', '#uebung=1.abc'])('%j is no link to a record', async (hash) => {
  expect(await decodeLink(RECORD_LINK, hash)).toEqual({ status: 'absent' });
});

test('makes no link that it would not open', async () => {
  for (const text of ['x'.repeat(MAX_UNPACKED_BYTES), randomBytes(MAX_FRAGMENT_LENGTH).toString('hex')])
    expect(await encodeLink(RECORD_LINK, { ...frozen.value, text })).toEqual(refusal('zu lang'));
});
