import { expect, it } from 'vitest';
import { check, convert } from '../../rules-core/index.ts';
import { CHOIR, LEAGUE } from '../../rules-core/testing/sru.ts';
import { seedSlips, totalOf } from './seed-slips.ts';
import { SLIPS } from './slip-kinds.ts';

/** Invented, with links that carry both numbers, so that each notation keeps its own. */
const linkTo = ({ idn, gnd }) => `$$0 (DE-101)${idn} $$0 (DE-588)${gnd}`;
const [first, second] = [CHOIR, LEAGUE].map(linkTo);
const town = linkTo({ idn: '040181189', gnd: '4018118-2' });
const head = (entity) => `042 ## $$a gnd1
043 ## $$c XA-DE-BY
065 ## $$a 6.7 $$2 sswd
075 ## $$b b $$2 gndgen
075 ## $$b ${entity} $$2 gndspec
079 ## $$a g $$q f $$q s`;
const ALMA = [
  `${head('kiz')}
110 2# $$a Verein der Mühlenfreunde $$g Musterstadt
410 2# $$a <<Die>> Mühlenfreunde $$g Musterstadt
410 2# $$a VdM $$4 abku
500 1# ${first} $$a Muster, Erika $$4 grue
548 ## $$a 1919-1947 $$4 datb
550 ## ${second} $$a Verein $$4 obin
551 ## ${town} $$a Musterstadt $$4 orta $$9 X:1
670 ## $$a Homepage $$u https://example.org/muehlen`,
  `${head('kio')}
110 1# $$a Musterstadt $$b Amt für Umweltschutz
410 2# $$a Amt für Umweltschutz $$g Musterstadt
410 2# $$a Umweltamt der Stadt Musterstadt $$4 nauv
510 1# ${first} $$a Musterstadt $$b Gartenamt $$4 vorg
548 ## $$a 01.07.1985- $$4 datb
551 ## ${town} $$a Musterstadt $$4 adue
551 ## ${town} $$a Musterstadt $$4 orta
670 ## $$a Amtsblatt $$u http://example.org/amtsblatt`,
];
const RECORDS = { alma: ALMA, pica3: ALMA.map((record) => convert(record, 'pica3').text) };

it('starts from records without a finding', () => {
  const findings = Object.values(RECORDS)
    .flat()
    .flatMap((record) => check(record).records[0].findings);
  expect(findings).toEqual([]);
});

it('finds 95% of 25 or more kinds of slip on their line', () => {
  const tallies = seedSlips(RECORDS, 8);
  expect(Object.keys(SLIPS).length).toBeGreaterThanOrEqual(25);
  expect(tallies.filter(({ tried, missed }) => missed.length === tried)).toEqual([]);
  const { tried, found } = totalOf(tallies);
  expect(found / tried).toBeGreaterThanOrEqual(0.95);
});
