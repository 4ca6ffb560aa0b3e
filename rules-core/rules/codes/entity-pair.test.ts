import { testRule } from '../testing/rule-tester.ts';
import { entityPair } from './entity-pair.ts';

testRule(entityPair, {
  passes: [
    '008 kiv;kir\n110 Dekanat Ulm',
    '008 kir\n110 Kloster',
    { text: '008 kiv\n110 Dekanat Ulm', profile: 'gnd-2012' },
  ],
  fails: [{ text: '008 kiv\n110 Dekanat Ulm', fixed: '008 kiv;kir\n110 Dekanat Ulm', safe: false, alone: true }],
});
