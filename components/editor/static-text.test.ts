import * as fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { checkText } from '../../rules-core/check.ts';
import { lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { applyEdits } from '../../rules-core/record/change.ts';
import { difference } from '../../rules-core/record/difference.ts';
import { staticHtml } from './static-text.ts';

const notation = lineNotation('pica3');
const piece = fc.constantFrom('110 ', '410 ', '\n', '$n', '$4', 'II', '<b>', '&amp;', '"', '<<', '!', ' ', 'ü');
const texts = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));

function draw(text, label = 'Datensatz') {
  const findings = checkText(text, notation).records.flatMap((record) => record.findings);
  return parseHTML(`<main>${staticHtml({ text, notation, findings }, label)}</main>`).document.querySelector(
    'main > div',
  );
}

test('any text stays that text, line by line', async () => {
  await fc.assert(
    fc.property(texts, (text) => {
      const textbox = draw(text, text);
      expect([...textbox.children].map((line) => line.textContent)).toEqual(text.split('\n'));
      expect(textbox.querySelector('b')).toBeNull();
    }),
    { seed: 1 },
  );
});

test('colours tags and marks, and underlines a finding', () => {
  const textbox = draw('110 Lyon 2\n410 Lyon$nII');
  const marked = (selector) => [...textbox.querySelectorAll(selector)].map((span) => span.textContent);
  expect(marked('.token-tag')).toEqual(['110', '410']);
  expect(marked('.token-mark')).toEqual(['$n']);
  expect(marked('.underline-error')).toEqual(['II']);
});

test('the difference of two texts turns one into the other', async () => {
  await fc.assert(
    fc.property(texts, texts, (before, after) => applyEdits(before, [difference(before, after)]) === after),
    { seed: 1 },
  );
});
