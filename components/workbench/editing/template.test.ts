import { expect, test } from 'vitest';
import { check } from '../../../rules-core/index.ts';
import { LINE_NOTATION_IDS } from '../../../rules-core/notations/lines/notations.ts';
import { rememberInstitution } from '../../storage/institution.ts';
import { useFakeStorage } from '../../storage/testing/fake-storage.ts';
import { templateIn } from './template.ts';

useFakeStorage();

test.each(LINE_NOTATION_IDS)('the template in %s is one record whose four words to type over are found', (id) => {
  expect(check(templateIn(id))).toMatchObject({
    notation: id,
    records: [{ name: 'Name der Körperschaft', findings: Array(4).fill({ rule: 'template-text' }) }],
  });
});

test('the template has no level but that of the institution', () => {
  expect(templateIn('pica3')).toMatch(/^005 Tb\n008 kiz\n011 f\n/);
  rememberInstitution({ level: '3', subset: 'f;s' });
  expect(templateIn('pica3')).toMatch(/^005 Tb3\n008 kiz\n011 f;s\n/);
});
