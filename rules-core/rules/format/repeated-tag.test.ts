import { testRule } from '../testing/rule-tester.ts';
import { repeatedTag } from './repeated-tag.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(repeatedTag, {
  passes: [
    '110 100 Jahre Chor',
    '110 Chor\n670 110 Jahre Chor',
    '110 Notruf 110 Ulm',
    '110 Chor\n670 Band 410 der Reihe',
  ],
  fails: [
    mends('110 Chor\n410 410 Singkreis', '110 Chor\n410 Singkreis', { marks: '410', alone: true }),
    mends('110 Chor\n670 670 Homepage', '110 Chor\n670 Homepage'),
    mends('110 Chor\n410 110 Singkreis', '110 Chor\n410 Singkreis', { severity: 'info' }),
    { text: '110 Chor\n410 Singkreis 410 Liedertafel', marks: '410', severity: 'info', fixed: false },
    { text: { pica3: '043 043 XA-DE\n110 Chor' }, alone: true, safe: false },
    mends({ alma: '110 2# $$a Chor\n410 2# $$a 410 2# Singkreis' }, '110 Chor\n410 Singkreis'),
  ],
});
