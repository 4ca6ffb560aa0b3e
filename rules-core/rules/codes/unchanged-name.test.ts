import { testRule } from '../testing/rule-tester.ts';
import { unchangedName } from './unchanged-name.ts';

testRule(unchangedName, {
  passes: [
    '008 kio\n011 s\n110 München$bStadtrat\n410 Münchner Stadtrat$4nauv',
    '008 kio\n011 f\n110 München$bStadtrat',
    { text: '008 kio\n011 s\n110 München$bStadtrat', profile: 'rda' },
  ],
  fails: ['008 kio\n011 f;s\n110 München$bStadtrat'],
});
