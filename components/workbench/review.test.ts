import { expect, test } from 'vitest';
import { checkText } from '../../rules-core/check.ts';
import { lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { reviewText } from './review.ts';

const checked = (text) => ({ text, records: checkText(text, lineNotation('pica3')).records });
const review = (now, before) =>
  reviewText({
    now: checked(now),
    before: before && checked(before),
    profile: 'rda',
    notation: 'PICA3',
    site: 'https://example.org/werkbank/#gnd=1',
  });
const SENT = '110 Chor  Ulm\n551 !...!Ulm';

test('a finding has its line, its reason and absolute links', () => {
  const text = review(SENT);
  const [, missing] = checked(SENT).records[0].findings;
  expect(text).toContain(`in Zeile 2\n   551 !...!Ulm\n   ${missing.message}\n   https://example.org/`);
  expect(text).toContain('\n   https://example.org/pruefregeln/code-missing/\n');
  expect(text.endsWith(`== Geprüfter Text ==\n\n${SENT}\n`)).toBe(true);
});

test('what the reviewer mended is told apart from what is open, and both texts follow', () => {
  const now = '008 kim\n110 Chor Ulm\n551 !...!Neu-Ulm';
  const [, mended, open, before, after] = review(now, SENT).split(/\n\n== .* ==\n\n/);
  expect(mended).toMatch(/^1\. \S+ in Zeile 1\n {3}110 Chor {2}Ulm\n/);
  expect(mended).not.toContain('551');
  expect(open).toMatch(/^2\. \S+ in Zeile 3\n {3}551 !...!Neu-Ulm\n/);
  expect([before, after]).toEqual([SENT, `${now}\n`]);
});

test('a finding in one of several records names it', () => {
  expect(review(`110 Bund\n\n${SENT}`)).toContain('in Zeile 4, Chor');
});
