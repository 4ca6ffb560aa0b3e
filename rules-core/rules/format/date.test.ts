import { testRule } from '../testing/rule-tester.ts';
import { date } from './date.ts';

const time = (value) => `110 Verein\n548 ${value}$4datb`;
const seat = (value) => `110 Verein\n551 !...!Ulm$4orta$Z${value}`;

testRule(date, {
  passes: [
    time('01.07.1950$b01.07.1950'),

    ...[
      '1959$b1969',
      '2020$b2045',
      'XX.06.1952',
      '29.02.2000',
      'v44$b14',
      '01.07.1950$b1950',
      '19XX$b1950',
      '$d20. Jh.',
      '$b29.10.2008',
    ].map(time),
    seat('Sitz ab 1951'),
    seat('1936-61'),
    seat('PLZ 89073'),
  ],
  fails: [
    ...[
      ['1959 bis 1969', '1959$b1969'],
      ['seit 1959', '1959'],
      ['bis 1969', '$b1969'],
      ['um 1959', '$d1959'],
    ].map(([typed, meant]) => ({
      text: { pica3: time(typed), alma: `110 2# $$a Verein\n548 ## $$a ${typed} $$4 datb` },
      severity: 'info',
      fixed: time(meant),
      safe: false,
    })),
    {
      text: { aleph: '110 $k Verein\n548 $a 1959–1969 $4 datb' },
      severity: 'info',
      says: 'hat einen Bindestrich',
      fixed: time('1959$b1969'),
      safe: false,
    },
    { text: { pica3: time('1959$c1960') }, severity: 'warning', says: 'Zeitpunkt' },
    { text: { pica3: time('1959-1969') }, severity: 'info', fixed: time('1959$b1969'), safe: false },
    { text: { pica3: time('1959–1969') }, severity: 'info', fixed: time('1959$b1969'), safe: false },
    { text: time('2920'), severity: 'warning', says: 'Zukunft' },
    { text: time('1969$b1959'), says: 'vor dem Beginn' },
    { text: time('v44$bv100'), says: 'vor dem Beginn' },
    ...['31.04.2005', '29.02.1900', '01.13.2005', '31.2.2005'].map((value) => ({ text: time(value), marks: value })),
    { text: time('1.7.2005$b2.8.2006'), severity: 'info', fixed: time('01.07.2005$b02.08.2006'), safe: true },
    { text: time('1815/1816$b1970'), severity: 'info', fixed: false },
    { text: seat('30.06.20217-'), severity: 'warning' },
    { text: seat('1961-1936'), severity: 'warning' },
    ...['31.02.2020', '01.02.2202'].map((day) => ({
      text: `110 Verein\n670 Homepage$bStand: ${day}`,
      severity: 'warning',
      says: day,
    })),
  ],
});
