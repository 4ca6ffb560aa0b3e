import { testRule } from '../testing/rule-tester.ts';
import { filingMark } from './filing-mark.ts';

testRule(filingMark, {
  passes: ['110 Das @Kabinett', '110 Kunst@Schule', { alma: '110 2# $$a Kulturzentrum @Home' }],
  fails: [
    { text: '110 Der @Talheimer @Chor', fixed: '110 Der @Talheimer Chor', safe: false, alone: true },
    { text: { pica3: '110 Der @@Chor', aleph: '110 $k <<Der>> <<Chor>>' }, fixed: '110 Der @Chor', safe: false },
    { text: '110 @Chor', severity: 'info', fixed: '110 Chor', safe: false },
    ...['Das@ Kabinett', 'Das @ Kabinett', 'Das@Kabinett'].map((name) => ({
      text: { pica3: `110 ${name}` },
      fixed: '110 Das @Kabinett',
      safe: false,
      alone: true,
    })),
    { text: { pica3: '110 <<Das>> Kabinett' }, fixed: '110 Das @Kabinett', safe: true, alone: true },
    { text: { pica3: '110 Verein\n500 Arnim, Achim <<von>>$4grue' }, fixed: false },
    {
      text: { aleph: '110 $k Das @Kabinett', 'aleph-ids': '110 2_ $a Das @Kabinett', alma: '110 2# $$a Das @Kabinett' },
      fixed: '110 Das @Kabinett',
      safe: false,
      alone: true,
    },
  ],
});
