import { testRule } from '../testing/rule-tester.ts';
import { chainOrder } from './chain-order.ts';

const pair = (earlier, later) =>
  `110 Alt\n510 !...!Neu$4nach\n548 ${earlier}$b2000$4datb\n\n110 Neu\n510 !...!Alt$4vorg\n548 ${later}$4datb`;

testRule(chainOrder, {
  passes: [
    pair('01.07.1950', '01.07.1950'),

    pair('1950', '1960'),
    pair('01.07.1950', '1950'),
    pair('1950', '19XX'),
    '110 Zwischen\n510 !...!Alt$4vorg\n510 !...!Alt$4nach\n548 1933$4datb\n\n' +
      '110 Alt\n510 !...!Zwischen$4nazw\n548 1900$4datb',
  ],
  fails: [
    { text: pair('1960', '1950'), alone: true },
    { text: '110 Verein\n510 !...!Verein$4nach', says: 'sich selbst', alone: true },
  ],
});
