import { expect, test } from 'vitest';
import { OLD_RULES_URL } from '../../rules-core/vocabulary/official.ts';
import { referenceLink } from './references.ts';

const hosted = [{ id: 'spitzenorgane', data: { title: 'Spitzenorgane', designation: 'EH-K-12' } }];

test.each([
  ['EH-K-12', '/richtlinien/spitzenorgane/'],
  ['EH-K-13', 'https://sta.dnb.de/doc/STA-KL-AMTSINHABER'],
  ['RDA 11.2.2.14', 'https://sta.dnb.de/doc/RDA-E-K010'],
  ['RDA-E-K015', 'https://sta.dnb.de/doc/RDA-E-K015'],
  ['ÜR K1', OLD_RULES_URL],
  ['RDA 11.2.20', undefined],
  ['RSWK 614', undefined],
])('%s leads to %s', (reference, url) => {
  expect(referenceLink(reference, hosted)?.url).toBe(url);
});
