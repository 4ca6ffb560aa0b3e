import { testRule } from '../testing/rule-tester.ts';
import { blankAtMark } from './blank-at-mark.ts';

testRule(blankAtMark, {
  passes: [
    '110 Speyer$bStadtrat\n410 $T01$UCyrl$Lrus%%Хор\n551 !...!Ulm$4orta\n670 Homepage$uhttps://example.org$5DE-101',
    '043 XA-DE; XA-AT\n110 Chor',
  ],
  fails: [
    {
      text: { pica3: '110 Chor\n551 !...!Ulm $4orta' },
      fixed: '110 Chor\n551 !...!Ulm$4orta',
      safe: false,
      alone: true,
    },
    { text: { pica3: '110 Chor$g Ulm' }, fixed: '110 Chor$gUlm', safe: false },
  ],
  failsIn: ['pica3'],
});
