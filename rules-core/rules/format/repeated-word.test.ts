import { testRule } from '../testing/rule-tester.ts';
import { repeatedWord } from './repeated-word.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(repeatedWord, {
  passes: [
    '110 Baden Baden Events',
    '110 Oh la la',
    '110 Schubert-Verlag Verlag für Musik',
    '110 Museum Ludwig Ludwigshafen',
    '110 New York, New York',
    '110 Chor\n678 $bVerein, der der Stadt gehört und mit dem, in dem die Stadt singt',
  ],
  fails: [
    mends('110 Verein für für Heimatkunde', '110 Verein für Heimatkunde', { marks: 'für für', alone: true }),
    mends('110 Verein der der Freunde', '110 Verein der Freunde'),
    mends('110 Chor\n678 $bGegründet in in Ulm', '110 Chor\n678 $bGegründet in Ulm'),
    mends('110 Verein Verein Ulm', '110 Verein Ulm', { severity: 'info' }),
    mends('110 Verein für die für die Kunst', '110 Verein für die Kunst', { severity: 'info' }),
    mends('110 Alter Chor UlmAlter Chor Ulm', '110 Alter Chor Ulm', { severity: 'info' }),
  ],
});
