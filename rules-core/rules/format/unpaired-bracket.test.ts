import { testRule } from '../testing/rule-tester.ts';
import { unpairedBracket } from './unpaired-bracket.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(unpairedBracket, {
  passes: [
    '110 Chor (Ulm [Donau])$gHalle (Saale)',
    '110 Chor „Echo“ und "Hall" »Ulm«',
    '110 Ob"edinenie 12" Club',
    '110 Chor\n678 $b1) gegründet; b) aufgelöst, vor < 1900',
  ],
  fails: [
    mends('110 Sängerkreis (Talheim', '110 Sängerkreis (Talheim)', { marks: '(', alone: true }),
    mends('110 Sängerkreis Talheim]', '110 Sängerkreis Talheim'),
    mends('110 Chor „Echo', '110 Chor „Echo“'),
    mends('110 Chor Echo"', '110 Chor Echo'),
    mends('110 Chor <Ulm', '110 Chor <Ulm>'),
    mends('110 Chor\n670 Homepage (2020', '110 Chor\n670 Homepage (2020)', { severity: 'info' }),
  ],
});
