import { expect, it } from 'vitest';
import { check } from '../index.ts';

/** The numbers of the records whose link is not answered. */
const unanswered = (...records) =>
  check(records.join('\n\n')).records.flatMap(({ findings }, at) =>
    findings.some(({ rule }) => rule === 'chain-reciprocal') ? at + 1 : [],
  );
const [IDN, OTHER_IDN] = ['040670376', '040181189'];

it('follows links beyond the first block of its tables', () => {
  const pair = (_, at) => [`110 Alt ${at}\n510 Neu ${at}$4nach`, `110 Neu ${at}\n510 Alt ${at}$4vorg`];
  const answered = Array.from({ length: 520 }, pair).flat();
  expect(unanswered(...answered, '110 Bund\n510 Verein$4nach', '110 Verein')).toEqual([1041]);
});

it('does not follow a name whose IDN contradicts the link', () => {
  const linking = (idn) => [`003@ $0${IDN}\n029A $aVerein`, `029A $aBund\n029R $9${idn}$aVerein$4vorg`];
  expect(unanswered(...linking(IDN))).toEqual([2]);
  expect(unanswered(...linking(OTHER_IDN))).toEqual([]);
});

it('asks no answer that could not be told from one to a namesake', () => {
  expect(unanswered('110 Bund\n510 Verein$4nach', '110 Bund', '110 Verein\n510 Bund$4vorg')).toEqual([]);
});

it('asks no answer to a line that could not be read, nor from the record itself', () => {
  expect(unanswered('110 Bund\n510 Verein$4nach$', '110 Verein')).toEqual([]);
  expect(unanswered('110 Bund\n510 Bund$4nach')).toEqual([]);
});

it('asks no answer from a damaged record', () => {
  const field = (tag, inside) => `<datafield tag="${tag}" ind1="2" ind2=" ">${inside}</datafield>`;
  const name = (text) => `<subfield code="a">${text}</subfield>`;
  const link = field('510', `${name('Verein')}<subfield code="4">nach</subfield>`);
  const file = (rest) =>
    `<collection><record>${field('110', name('Bund'))}${link}</record>` +
    `<record>${field('110', name('Verein'))}${rest}</record></collection>`;
  expect(unanswered(file(''))).toEqual([1]);
  expect(unanswered(file('<datafield tag="510"><subfield code="a">Bund</datafield>'))).toEqual([]);
});
