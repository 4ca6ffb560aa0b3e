import { testRule } from '../testing/rule-tester.ts';
import { qualifierUnrelated } from './qualifier-unrelated.ts';

const HEAD = '005 Tb1\n008 kiz\n011 f\n043 XA-DE\n';

testRule(qualifierUnrelated, {
  passes: [
    '110 Chor$gTalheim',
    `${HEAD}110 Chor$gFrankfurt, Main : 1950-\n548 1950$4datb\n551 Frankfurt am Main$4orta$X1`,
    `${HEAD}110 Chor$gUlm$bVorstand\n410 Chor$gBonn`,
    `${HEAD}110 Apple$gFirma`,
  ],
  fails: [
    { text: `${HEAD}110 Chor$gTalheim`, marks: 'Talheim', alone: true, fixed: false },
    { text: `${HEAD}110 Chor$gUlm; Bonn\n551 Ulm$4orta$X1`, says: '„Bonn“' },
    { text: `${HEAD}110 Chor$g1950-1960`, says: '548' },
  ],
});
