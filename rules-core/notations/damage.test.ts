import * as fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { applyEdits, check, convert } from '../index.ts';
import { checkBytes, FORMS, SAVED } from '../testing/exports.ts';

const RUNS = { seed: 2709, numRuns: 60 };
const PIECES = [...'<>&"/$ƒ=\\{ \n\r09\x00\x1d\x1e\x1f\ud800', '<!--', '<![CDATA[', '</record>', '<record>', '&lt;'];

/** Up to four stretches are replaced, and the rest may be cut off. */
const damages = (insert) =>
  fc.array(
    fc.record({
      at: fc.noBias(fc.nat(100_000)),
      length: fc.oneof({ weight: 12, arbitrary: fc.nat(30) }, fc.constant(100_000)),
      insert,
    }),
    { minLength: 1, maxLength: 4 },
  );

function damage(units, edits) {
  const result = [...units];
  for (const { at, length, insert } of edits) result.splice(at % (result.length + 1), length, ...insert);
  return result;
}

describe.for(FORMS)('damaged $form', ({ text: whole }) => {
  it('gives findings and fixes inside the text, and well-formed XML', async () => {
    const property = fc.property(damages(fc.array(fc.constantFrom(...PIECES), { maxLength: 2 })), (edits) => {
      const text = damage(whole, edits).join('');
      const { records } = check(text);
      expect(records.length).toBeGreaterThan(0);
      const findings = records.flatMap((record) => record.findings);
      const fixes = findings.flatMap((finding) => finding.fixes);
      const spans = [...records, ...findings, ...fixes.flatMap((fix) => fix.edits)];
      expect(spans.filter(({ from, to }) => !(from >= 0 && from <= to && to <= text.length))).toEqual([]);
      if (fixes[0]) check(applyEdits(text, fixes[0].edits));
      convert(text, 'pica-plus');
      new SaxesParser().write(convert(text, 'marcxml').text).close();
    });
    await fc.assert(property, RUNS);
  });

  it('is read or refused as a file', async () => {
    const saved = fc.constantFrom(Buffer.from, ...Object.values(SAVED));
    const property = fc.asyncProperty(saved, damages(fc.uint8Array({ maxLength: 3 })), async (save, edits) => {
      const { reports, error } = await checkBytes(damage(save(whole), edits), { excerpts: true });
      expect(error ?? reports[0]).toBeDefined();
      for (const { findings } of reports) {
        expect(findings.filter(({ line, column }) => !(line >= 1 && column >= 1))).toEqual([]);
      }
      const lossy = reports.filter(({ item, name }) => item && name?.includes('\ufffd'));
      for (const { findings } of lossy) expect(findings.map(({ rule }) => rule)).toContain('syntax');
    });
    await fc.assert(property, RUNS);
  });
});
