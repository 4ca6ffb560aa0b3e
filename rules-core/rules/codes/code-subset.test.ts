import { testRule } from '../testing/rule-tester.ts';
import { codeSubset } from './code-subset.ts';

testRule(codeSubset, {
  passes: [
    { text: '011 f\n110 Verein\n551 !...!Bayern$4geow', profile: 'rda' },
    '011 f,s\n110 Verein\n550 !...!Chor$4obin',
    '110 Verein\n550 !...!Chor$4obin',
    '011 f;s\n110 Verein\n550 !...!Chor$4obin',
    '011 f\n110 Verein\n410 Verein$bVorstand$4spio',
  ],
  fails: [
    { text: '011 f\n110 Verein\n551 !...!Bayern$4geow', says: 'Teilbestand s' },
    { text: '011 s\n110 Verein\n410 Verein$bVorstand$4spio', says: 'Teilbestand f' },
  ],
});
