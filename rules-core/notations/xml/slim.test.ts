import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { convert } from '../../index.ts';

/** The facts of MARC21slim, stated apart from the writer's. */
const LEADER = /<leader>[\d ]{5}[\da-z ][\da-z][\da-z ]{3}[2 ]{2}[\d ]{5}[\da-z ]{3}(?:4500| {4})<\/leader>/gi;
const CONTROL = /<controlfield tag="00[1-9A-Za-z]">[^<]*<\/controlfield>/g;
const SUBFIELD = /<subfield code="[^\s@|"]+">[^<]*<\/subfield>/g;
const DATA =
  /<datafield tag="(?!00)(?:[\dA-Z]{3}|[\da-z]{3})" ind1="[\da-z ]" ind2="[\da-z ]">(?:\s*S)+\s*<\/datafield>/g;

const shapeOf = (xml) =>
  xml
    .replace(/<!--.*?-->|<\?.*?>/gs, '')
    .replace(LEADER, 'L')
    .replace(CONTROL, 'C')
    .replace(SUBFIELD, 'S')
    .replace(DATA, 'D')
    .replace(/\s/g, '');

const LINES = String.raw`=LDR  00000nz\\a2200000n\\4500
=LDR  0000x\\\\a3300000n|\0000
=001  123
=000  x
=FMT  AU
=110  2\$aChor
=410  2\
=410  A|$aBund
=aB1  \\$ax
=00_  x
kein Feld --`.split('\n');

it('writes only what the schema allows', () => {
  const property = fc.property(fc.shuffledSubarray(LINES), (lines) => {
    const { text } = convert([...lines, '=670  \\\\$aHomepage'].join('\n'), 'marcxml');
    expect(shapeOf(text)).toMatch(/^<collection[^>]*>(?:<record>LC*D*<\/record>)+<\/collection>$/);
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

it.for([
  ['=FMT  AU', '<subfield code="a">AU<', 'Feld FMT erhält ein Unterfeld $a'],
  ['=410  A\\$aBund', 'tag="410" ind1=" "', 'Indikator „A“'],
  ['=000  x', '<!-- 000', 'Feld 000 steht nur als Kommentar'],
  ['=LDR  00000nz\\\\a3300000n\\\\4500', 'a2200000n', '„22“ statt „33“'],
])('keeps what it can of %s, and names the change', ([line, written, loss]) => {
  const { text, losses } = convert(`${line}\n=110  2\\$aChor`, 'marcxml');
  expect(text).toContain(written);
  expect(losses).toContainEqual(expect.stringContaining(loss));
});
