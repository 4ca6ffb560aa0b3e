import { testRule } from '../testing/rule-tester.ts';
import { numberingArabic } from './numbering-arabic.ts';

testRule(numberingArabic, {
  passes: [
    ...['2', '1 16', '4a', 'C', '3/4', '3D', '1-A', 'N3'].map((value) => `110 Verein\n410 Schule$n${value}`),
    '110 Verein\n530 !...!Sinfonie$nII$4rela',
    '110 Université Lyon 2\n410 Université Lyon$nI',
  ],
  fails: [
    { text: '110 Schule\n410 Schule$n4e', fixed: '110 Schule\n410 Schule$n4', safe: false },
    { text: '110 Schule\n410 Schule$nCC', severity: 'info', safe: false },
    ...['II', 'ii', 'II.', '2.', '2nd', '2ème', 'Nr. 2', 'Zweite', 'second', 'zwei'].map((value) => ({
      text: `110 Schule 2\n410 Schule$n${value}`,
      marks: value,
      fixed: '110 Schule 2\n410 Schule$n2',
      safe: ['II', 'II.', '2.', '2nd', 'Nr. 2'].includes(value),
      alone: true,
    })),
    { text: '110 Schule 2\n410 Schule$nTausendste', fixed: false, alone: true },
  ],
});
