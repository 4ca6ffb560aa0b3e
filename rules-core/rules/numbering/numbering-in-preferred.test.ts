import { testRule } from '../testing/rule-tester.ts';
import { numberingInPreferred } from './numbering-in-preferred.ts';

testRule(numberingInPreferred, {
  passes: ['110 Université Lyon 2\n410 Université Lyon$n2'],
  fails: ['110 Université Lyon$n2'],
});
