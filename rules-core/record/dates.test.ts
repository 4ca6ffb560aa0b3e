import { expect, it } from 'vitest';
import { parseDate } from './dates.ts';

it.for([
  [2000, true],
  [1996, true],
  [1900, false],
  [1800, false],
  [1999, false],
  [1500, true],
])('knows whether %i has a leap day', ([year, isLeap]) => {
  expect(parseDate(`29.02.${year}`) !== 'impossible').toBe(isLeap);
});

it('widens the range for unknown digits, before Christ too', () => {
  expect(parseDate('19XX')).toEqual({ earliest: 1900_0101, latest: 1999_1231 });
  expect(parseDate('v1XX')).toEqual({ earliest: -199_0000 + 101, latest: -100_0000 + 1231 });
});
