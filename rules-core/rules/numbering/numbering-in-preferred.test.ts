import { testRule } from '../testing/rule-tester.ts';
import { numberingInPreferred } from './numbering-in-preferred.ts';

const RIGHT = '110 Université Lyon 2\n410 Université Lyon$n2';

testRule(numberingInPreferred, {
  passes: [RIGHT],
  fails: [
    { text: '110 Université Lyon$n2', fixed: RIGHT, safe: false },
    { text: '110 Université Lyon$n2\n410 Université Lyon$n2', fixed: RIGHT, safe: false, alone: true },
    { text: '110 Université Lyon$n2\n410 Université Lyon 2', fixed: RIGHT, safe: false },
    { text: '110 Université Lyon 2$n2', fixed: '110 Université Lyon 2', safe: false },
    { text: '110 Schule$nII', fixed: '110 Schule II', safe: false, alone: true },
    { text: '110 Schule$gUlm$n2', fixed: false },
  ],
});
