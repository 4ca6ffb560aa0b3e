import { testRule } from '../testing/rule-tester.ts';
import { mixedScript } from './mixed-script.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(mixedScript, {
  passes: [
    '110 μTAS α-Helix',
    '110 Jugend4you b2b 21st',
    '110 Institut kulьtury',
    '110 Chor\n410 $T01$UCyrl$Lrus%%IT-Центр',
  ],
  fails: [
    mends('110 Chor T\u0430lheim', '110 Chor Talheim', { says: 'U+0430', alone: true }),
    mends('110 \u039frchester', '110 Orchester'),
    mends('110 Chor\n410 $T01$UCyrl$Lrus%%Кpужок', '110 Chor\n410 $T01$UCyrl$Lrus%%Кружок'),
    mends('110 Chor\n670 H\u043emepage', '110 Chor\n670 Homepage'),
    { text: '110 Sänger\u0436reis', severity: 'info', fixed: false },
    { text: '110 Chor\n410 $T01$UCyrl%%Институт РAN', severity: 'info', fixed: false },
    { text: '110 V0rstand', severity: 'info', fixed: false },
  ],
});
