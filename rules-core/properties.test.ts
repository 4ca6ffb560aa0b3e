import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkText } from './check.ts';
import { applyEdits, check, compareNames, convert } from './index.ts';
import { detectLineNotation } from './notations/lines/detect.ts';
import { LINE_NOTATION_IDS, lineNotation } from './notations/lines/notations.ts';
import { tokenize } from './notations/lines/tokens.ts';
import { readRecords } from './notations/notation.ts';
import { EXTRA_CODE } from './record/model.ts';
import { neutralFields, recordLikeText } from './testing/arbitraries.ts';

const RUNS = { seed: 20120419, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) };
const notations = fc.constantFrom(...LINE_NOTATION_IDS);
const inside = (text, { from, to }) => Number.isInteger(from) && from >= 0 && from <= to && to <= text.length;
const findingsOf = ({ records }) => records.flatMap(({ findings }) => findings);

it('checks any text without throwing, and every offset lies inside it', async () => {
  await fc.assert(
    fc.property(recordLikeText, notations, (text, id) => {
      for (const finding of [
        ...findingsOf(check(text)),
        ...findingsOf(checkText(text, lineNotation(id), { profile: 'gnd-2012' })),
      ]) {
        expect(inside(text, finding)).toBe(true);
        for (const { edits } of finding.fixes) {
          expect(edits.every((edit, index) => inside(text, edit) && edit.from >= (edits[index - 1]?.to ?? 0))).toBe(
            true,
          );
          expect(applyEdits(text, edits)).not.toBe(text);
        }
      }
    }),
    RUNS,
  );
});

it('converts and compares any text without throwing', async () => {
  await fc.assert(
    fc.property(recordLikeText, recordLikeText, notations, (text, other, id) => {
      expect(convert(text, id).text).toBeTypeOf('string');
      expect(compareNames(text, other).reason).not.toContain('undefined');
    }),
    RUNS,
  );
});

it('gives tokens in order and without overlap', async () => {
  await fc.assert(
    fc.property(recordLikeText, notations, (text, id) => {
      const tokens = tokenize(text, lineNotation(id));
      expect(tokens.every((token, index) => inside(text, token) && token.from >= (tokens[index - 1]?.to ?? 0))).toBe(
        true,
      );
    }),
    RUNS,
  );
});

it('detects what it wrote, and reads it as the same record', async () => {
  await fc.assert(
    fc.property(neutralFields, notations, (fields, id) => {
      const notation = lineNotation(id);
      const context = { entityCodes: [], lose: () => {} };
      const text = notation.writeRecord(notation.dialect.write(fields, context), context);
      const detected = detectLineNotation(text);
      const [record] = readRecords(text, detected);
      expect(detected.id).toBe(notation.id);
      expect(record.problems).toEqual([]);
      expect(
        record.fields.map(({ tag, subfields }) => ({
          tag,
          subfields: subfields.filter(({ code }) => code !== EXTRA_CODE).map(({ code, value }) => ({ code, value })),
        })),
      ).toEqual(fields);
    }),
    RUNS,
  );
});
