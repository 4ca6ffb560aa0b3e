import { testRule } from '../testing/rule-tester.ts';
import { indicator } from './indicator.ts';

testRule(indicator, {
  failsIn: ['aleph-ids', 'alma'],
  passes: [
    '008 kio\n110 Speyer$bStadtrat',
    '008 kiz\n110 Frankenbund$bVorstand',
    { alma: '110 1# $$a Speyer $$b Stadtrat' },
  ],
  fails: [
    {
      alma: '075 ## $$b kio $$2 gndspec\n110 2# $$a Speyer $$b Stadtrat',
      'aleph-ids': '075 __ $b kiz $2 gndspec\n110 1_ $a Frankenbund',
    },
  ],
});
