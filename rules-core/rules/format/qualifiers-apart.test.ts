import { testRule } from '../testing/rule-tester.ts';
import { qualifiersApart } from './qualifiers-apart.ts';

testRule(qualifiersApart, {
  passes: ['110 Chor$gUlm : 1950-', '110 Chor$gUlm$bJugend$gBonn', '110 Chor$gUlm$gUlm'],
  fails: [{ text: '110 Chor$gUlm$g1950-', says: '„Ulm“ und „1950-“', alone: true, fixed: false }],
});
