import { testRule } from '../testing/rule-tester.ts';
import { unknownSubfield } from './unknown-subfield.ts';

testRule(unknownSubfield, {
  passes: [
    '110 Deutschland$gBundesrepublik$bAmt$vBemerkung',
    '110 Verein\n510 !...!Amt$4vorg$X1$Z1950-$5DE-101',
    '110 Verein\n500 !...!Mustermann, Erika$d1901-1980$4grue',
    { alma: '110 2# $$a Verein\n510 2# $$0 (DE-627)1 $$a Amt $$4 vorg $$w r $$i Vorgaenger' },
  ],
  fails: [
    {
      text: {
        pica3: '110 Labour Party$hIrland',
        aleph: '110 $k Labour Party $g Irland',
        'aleph-ids': '110 2_ $a Labour Party $h Irland',
        alma: '110 2# $$a Labour Party $$h Irland',
      },
      fixed: '110 Labour Party$gIrland',
      alone: true,
    },
    {
      text: { pica3: '110 $kVerein$gUlm', aleph: '110 $a Verein $h Ulm', alma: '110 2# $$k Verein $$g Ulm' },
      fixed: '110 Verein$gUlm',
      alone: true,
    },
    {
      text: {
        aleph: '110 $k Verein\n510 $k Amt $4 vorg $0 (DE-588)...',
        alma: '110 2# $$a Verein\n510 2# $$a Amt $$4 vorg $$X 1',
      },
    },
    { text: '110 Verein$qUlm', fixed: false },
    { text: '110 Verein$4nauv', fixed: false, alone: true },
  ],
});
