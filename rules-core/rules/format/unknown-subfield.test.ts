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
    { text: { aleph: '110 $k Verein\n550 $g Bau $4 them' }, fixed: '110 Verein\n550 Bau$4them', safe: false },
    { text: { aleph: '110 $k Verein\n551 $k Ulm $4 orta' }, fixed: '110 Verein\n551 Ulm$4orta', safe: false },
    { text: { pica3: '110 Verein\n548 1959$B1969$4datb' }, says: 'Für „Ende“ steht hier $b', safe: false },
    { text: { pica3: '110 Ke$ha Fanclub' }, safe: false },
    { text: { pica3: '110 Verein\n410 Bund$X1' }, fixed: false },
    { text: { pica3: '110 Verein\n410 !040181189!Bund' }, says: 'Eine Verknüpfung', fixed: false },
    {
      text: { pica3: '040 rda\n110 Verein' },
      says: 'Text ohne Unterfeld',
      fixed: '040 $erda\n110 Verein',
      safe: false,
    },
    { text: { pica3: '110 Verein\n500 $PKarl$bV.$4grue' }, fixed: '110 Verein\n500 $PKarl$nV.$4grue', safe: false },

    {
      text: { alma: '110 2# $$a Verein\n530 #0 $$a Faust $$u Teil 1 $$4 them' },
      fixed: '110 Verein\n530 Faust$pTeil 1$4them',
      safe: false,
    },

    {
      text: {
        pica3: '110 Labour Party$hIrland',
        'aleph-ids': '110 2_ $a Labour Party $h Irland',
        alma: '110 2# $$a Labour Party $$h Irland',
      },
      fixed: '110 Labour Party$gIrland',
      safe: false,
      alone: true,
    },
    { text: { aleph: '110 $k Labour Party $g Irland' }, fixed: '110 Labour Party$gIrland', safe: true },
    { text: { alma: '110 2# $$k Verein $$g Ulm' }, fixed: '110 Verein$gUlm', safe: false },
    {
      text: { aleph: '110 $a Verein $h Ulm' },
      fixed: '110 Verein$gUlm',
      safe: true,
      alone: true,
    },
    {
      text: {
        aleph: '110 $k Verein\n510 $k Amt $4 vorg $0 (DE-588)...',
        alma: '110 2# $$a Verein\n510 2# $$a Amt $$4 vorg $$X 1',
      },
      safe: true,
    },
    { text: '110 Verein$GUlm', fixed: '110 Verein$gUlm', safe: false },
    { text: '110 Verein\n548 1959$n1969$4datb', fixed: false },
    { text: '110 Verein\n670 Homepage$qx', fixed: false },
    {
      text: { alma: '110 2# $$a Verein\n548 ## $$a 1919 $$b 1947 $$4 datb' },
      says: 'Bindestrich',
      fixed: '110 Verein\n548 1919$b1947$4datb',
      safe: false,
    },
    {
      text: { alma: '110 2# $$a Verein\n548 ## $$c 1919 $$4 datb' },
      fixed: '110 Verein\n548 $c1919$4datb',
      safe: false,
      alone: true,
    },
    { text: { alma: '110 2# $$a Verein\n551 ## $$a Ulm $$4 orta $$9 x:1' }, says: '$$9 X:', safe: false },
    { text: '110 Verein$qUlm', fixed: false },
    { text: '110 Verein$4nauv', fixed: false, alone: true },
  ],
});
