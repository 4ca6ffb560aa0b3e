import { gunzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORMS, formsOf, SAVED, xmlField } from '../testing/exports.ts';
import { fixBytes } from '../testing/rewriting.ts';

/** Lines with a safe fix, and what becomes of each. */
const FAULTS = [
  ['410 2# $$a Chor Süd $$n II', '410 2# $$a Chor Süd $$n 2'],
  ['410 2# $$a CÜ & Co. $$4 ABKU', '410 2# $$a CÜ & Co. $$4 abku'],
  ['410 2# $$a Bündchen\n410 2# $$a Bündchen', '410 2# $$a Bündchen'],
];
const SOUND = ['670 ## $$a „Grüße“ aus Köln', '551 ## $$0 (DE-588)... $$a Übelbach'].map((line) => [line, line]);

const record = (lines) =>
  fc.tuple(fc.subarray(lines), fc.nat(3000)).map(([chosen, padding]) =>
    [0, 1].map((side) =>
      // The padding moves the records across the ends of the blocks.
      ['110 2# $$a Sängerchor', ...chosen.map((pair) => pair[side]), `678 ## $$b x${'ä'.repeat(padding)}`].join('\n'),
    ),
  );
const file = (lines) =>
  fc
    .array(record(lines), { minLength: 1, maxLength: 4 })
    .map((records) => [0, 1].map((side) => records.map((pair) => pair[side]).join('\n\n')));

const WAYS = { 'UTF-8': (text) => Buffer.from(text), ...SAVED };
const chunkSize = fc.constantFrom(700, 4097, 65_536);
const unpacked = (bytes, way) => (way === 'gzip' ? gunzipSync(bytes) : bytes);
/** Where a tool has changed a file's encoding or Unicode form, a changed ISO record gets its true lengths back. */
const hasStaleLengths = (form, way) => form === 'ISO 2709' && ['Windows-1252', 'NFD'].includes(way);

const damage = fc.array(
  fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom([], [0xff], [0x81], [0xe2, 0x82], [0, 0xd8], [0x1d], [0x3c], [10])),
  { minLength: 1, maxLength: 3 },
);
const damaged = (bytes, cuts) =>
  cuts.reduce((rest, [place, length, insert]) => {
    const at = place % rest.length;
    return Buffer.concat([rest.subarray(0, at), Buffer.from(insert), rest.subarray(at + length)]);
  }, bytes);

describe.each(FORMS.map(({ form }) => form))('%s', (form) => {
  const textOf = (alma) => formsOf(alma).find((entry) => entry.form === form).text;

  test('is fixed as if it had been written right, in each encoding, and then stays as it is', async () => {
    for (const [seed, [way, save]] of Object.entries(WAYS).entries()) {
      await fc.assert(
        fc.asyncProperty(file([...FAULTS, ...SOUND]), chunkSize, async ([faulty, right], size) => {
          const expected = unpacked(save(textOf(right)), way);
          const { bytes, error } = await fixBytes(save(textOf(faulty)), size);
          expect(error, way).toBeUndefined();
          if (!hasStaleLengths(form, way)) expect(bytes.toString('latin1'), way).toBe(expected.toString('latin1'));
          for (const clean of [bytes, expected]) expect(clean.equals((await fixBytes(clean)).bytes), way).toBe(true);
        }),
        { seed, numRuns: 2 },
      );
    }
  });

  test('with damage and undecodable bytes, keeps a clean file and is idempotent on a faulty one', async () => {
    const way = fc.constantFrom(...Object.keys(WAYS).filter((name) => name !== 'gzip'));
    await fc.assert(
      fc.asyncProperty(file([...FAULTS, ...SOUND]), way, damage, async (texts, name, cuts) => {
        for (const text of texts) {
          const input = damaged(WAYS[name](textOf(text)), cuts);
          const { bytes, reports, error } = await fixBytes(input);
          if (error && bytes.length === 0) continue;
          if (reports.every(({ applied }) => applied.length === 0)) expect(bytes.equals(input)).toBe(true);
          else expect((await fixBytes(bytes)).bytes.equals(bytes)).toBe(true);
        }
      }),
      { seed: 13, numRuns: 12 },
    );
  });
});

const latin1 = async (text) => (await fixBytes(Buffer.from(text, 'latin1'))).bytes.toString('latin1');

test('a record with bytes that cannot be decoded stays as it was', async () => {
  const around = (number) =>
    `\xef\xbb\xbf110 Chor\r\n410 A$n${number}\n670 \xff \xe2\x82 \xef\xbf\xbd ` +
    `\xf0\x9f\x98\x80\r410 B$n${number}\r\n\xc3`;
  expect(await latin1(around('II'))).toBe(around('II'));
});

test('XML keeps the code page that it declares, and a reference to a character outside it', async () => {
  const xml = (code) =>
    `<?xml version="1.0" encoding="ISO-8859-2"?><record>${xmlField(110, '\xa3\xf3d\xbc &#8364;')}` +
    `${xmlField(410, `\xa3</subfield><subfield code="4">${code}`)}</record>`;
  expect(await latin1(xml('ABKU'))).toBe(xml('abku'));
});

test('an encoding with several bytes a character is refused by name', async () => {
  const xml = '<?xml version="1.0" encoding="Shift_JIS"?><record><leader>\x93\x8c</leader></record>';
  expect((await fixBytes(Buffer.from(xml, 'latin1'))).error.message).toContain('„SHIFT_JIS“ wird nicht geschrieben');
});

test('what follows a place where reading ends is passed on as it is', async () => {
  const text = (number) => `110 Chor\n410 A$n${number}\n\n110 ${'x'.repeat(2_100_000)}\n\n110 Bund\n410 B$nII`;
  const { bytes, error } = await fixBytes(text('II'));
  expect([bytes.toString() === text('2'), error.place.record]).toEqual([true, 2]);
});
