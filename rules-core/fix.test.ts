import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkText } from './check.ts';
import { convertText } from './convert.ts';
import { applySafeFixes, safeFixOf } from './fix.ts';
import { detectNotation } from './notations/index.ts';
import { LINE_NOTATION_IDS, lineNotation } from './notations/lines/notations.ts';

const pica3 = lineNotation('pica3');
const fix = (...lines) => applySafeFixes(lines.join('\n'), pica3);
const findings = (text, notation) => checkText(text, notation).records.flatMap((record) => record.findings);

test('applies the safe fixes and leaves the others to the cataloguer', () => {
  const { text, applied } = fix('110 Turnverein Au', '410 Turnverein$nII', '410 TV Au$4NAUV', '510 Turnerbund');
  expect(text).toBe('110 Turnverein Au\n410 Turnverein$n2\n410 TV Au$4nauv\n510 Turnerbund');
  expect(applied).toEqual(['numbering-arabic', 'code-unlisted']);
});

test('goes on to the fault that a fix brings to light', () => {
  const { text, applied } = fix('110 Turnverein 2', '410 Turnverein$n2', '410 Turnverein$nII');
  expect(text).toBe('110 Turnverein 2\n410 Turnverein$n2');
  expect(applied).toEqual(['numbering-arabic', 'duplicate-name']);
});

test('does not edit inside a line that another fix removes', () => {
  expect(fix('110 Turnverein 2', '410 Turnverein$nII', '410 Turnverein$nII').text).toBe(
    '110 Turnverein 2\n410 Turnverein$n2',
  );
});

test.for([
  '029A $aBund\n028R $dHans~Otto$aMeyer~Roth$E1900$G1950$4grue',
  '002@ \x1f0Tb1\x1e029A \x1faBund\x1e028R \x1fdHans~Otto\x1faMeyer, Graf\x1f4grue\x1e\x1d',
  '110 2# $$a Bund\n083 04 $$z 2 $$a 43~1',
  '=110  2\\$aM{uuml}ller~AG {lcub}dollar{rcub}',
  '029A $aBund\n028R $aMeyer$Dum~1900$4grue',
  '110 2# $$a Bund\n500 1# $$a Meer, Jan~Piet <<van~der>> $$4 grue',
  '=110  2\\$a<<Der>> Bund~Nord\n=500  1\\$aMeer, Jan <<van~der>>$4grue',
])('changes only the odd blanks of a value that is written in parts or with escapes: %j', (pattern) => {
  const text = pattern.replaceAll('~', '\u00a0');
  expect(applySafeFixes(text, detectNotation(text)).text).toBe(pattern.replaceAll('~', ' '));
});

test('removes a long run of repeated lines', () => {
  expect(fix('110 Turnverein', ...Array(300).fill('410 TV')).text).toBe('110 Turnverein\n410 TV');
});

test('leaves a record with more than 500 findings alone', () => {
  expect(fix('110 Turnverein', ...Array(502).fill('410 TV')).applied).toEqual([]);
});

test('leaves a text without safe fixes as it is', () => {
  expect(fix('110 Turnverein', 'halb getippt')).toEqual({ text: '110 Turnverein\nhalb getippt', applied: [] });
});

test.each(LINE_NOTATION_IDS)('in %s, no safe fix is left and no syntax error is added', async (id) => {
  const notation = lineNotation(id);
  const line = fc.constantFrom(
    '410 TV',
    '410 TV$g',
    '410 TV$nII',
    '410 TV$n2$4NAUV',
    '510 Bund$4ADUE$v',
    '548 1.2.1900$4datb',
    '\n110 Chor',
  );
  await fc.assert(
    fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      const start = convertText(['110 Turnverein', ...lines].join('\n'), pica3, notation).text;
      const left = findings(applySafeFixes(start, notation).text, notation);
      expect(left.filter((finding) => safeFixOf(finding) || finding.rule === 'syntax')).toEqual([]);
    }),
    { seed: 4, numRuns: 60 },
  );
});
