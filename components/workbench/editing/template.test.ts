import { expect, test } from 'vitest';
import { check } from '../../../rules-core/index.ts';
import { LINE_NOTATION_IDS } from '../../../rules-core/notations/lines/notations.ts';
import { templateIn } from './template.ts';

test.each(LINE_NOTATION_IDS)('the template in %s is one record whose four words to type over are found', (id) => {
  expect(check(templateIn(id))).toMatchObject({
    notation: id,
    records: [{ name: 'Name der Körperschaft', findings: Array(4).fill({ rule: 'template-text' }) }],
  });
});
