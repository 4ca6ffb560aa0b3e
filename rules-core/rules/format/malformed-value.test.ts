import { testRule } from '../testing/rule-tester.ts';
import { malformedValue } from './malformed-value.ts';

testRule(malformedValue, {
  passes: [
    '024 wikidata: Q42\n110 Verein',
    '083 T2--43$d2$t2012-01-31\n089 621.2#0903\n110 Verein\n410 $T01$UCyrl%%Союз$5AT-OeAW$5DE-Mh35',
  ],
  fails: [
    ...['tb1', 'Tb 1', 'T b1'].map((type) => ({
      text: { pica3: `005 ${type}\n110 Verein` },
      fixed: '005 Tb1\n110 Verein',
      safe: true,
    })),
    { text: { pica3: '024 wikidata:Q42\n110 Verein' }, says: 'Doppelpunkt und Leerzeichen' },
    { text: '083 621,2\n110 Verein', marks: '621,2', alone: true },
    { text: '083 621.2$t31.01.2012\n110 Verein', says: 'JJJJ-MM-TT' },
    { text: '110 Verein\n901 $z2012-31-01$aText', marks: '2012-31-01' },
    { text: '110 Verein\n410 Bund$5DE101', says: 'ISIL' },
    { text: '034 $Adg$dN008.433333$fN049.316667\n110 Verein', says: 'eine Länge' },
    { text: '083 621-2\n110 Verein', says: 'eine Notation' },
  ],
});
