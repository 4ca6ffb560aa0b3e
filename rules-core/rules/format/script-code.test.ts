import { testRule } from '../testing/rule-tester.ts';
import { scriptCode } from './script-code.ts';

testRule(scriptCode, {
  passes: [
    '110 Chor\n410 $T01$UCyrl$Lrus%%Хор IT',
    '110 Chor\n410 $T01$UJpan%%大英博物館\n410 $T01$ULatn%%Singkreis',
    '110 Chor\n410 μTAS\n410 Gold',
  ],
  fails: [
    {
      text: '110 Chor\n410 $T01$UGrek$Lrus%%Хор',
      fixed: '110 Chor\n410 $T01$UCyrl$Lrus%%Хор',
      safe: false,
      alone: true,
    },
    { text: '110 Chor\n410 $T01$UCyrl$Lrus%%Pevčeskij kružok', fixed: false },
    { text: '110 Chor\n410 Хор', severity: 'info', fixed: false },
  ],
});
