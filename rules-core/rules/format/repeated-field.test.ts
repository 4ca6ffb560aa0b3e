import { testRule } from '../testing/rule-tester.ts';
import { repeatedField } from './repeated-field.ts';

testRule(repeatedField, {
  passes: [
    '043 XA-DE\n043 XA-AT\n110 Verein\n670 Homepage\n670 Brockhaus',
    '110 Verein\n551 !...!Ulm$4orta\n551 !...!Ulm$4geow',
    '065 6.5;6.7\n110 Verein',
    { aleph: '001 $a (DE-588)35077-1\n035 $a (DE-588)35077-1\n110 $k Verein' },
  ],
  fails: [
    { text: { pica3: '011 f\n011 s\n110 Verein' }, says: 'alle Codes in ein Feld', fixed: false },
    { text: { pica3: '011 f\n011 f\n110 Verein' }, fixed: '011 f\n110 Verein', safe: true },
    { text: { alma: '035 ## $$a (DE-588)35077-1\n035 ## $$a (DE-588)867-9\n110 2# $$a Verein' }, fixed: false },
    {
      text: '110 Verein\n551 !...!Ulm$4orta\n551 !...!Ulm$4orta',
      severity: 'info',
      fixed: '110 Verein\n551 !...!Ulm$4orta',
      safe: true,
    },
    {
      text: { alma: '079 ## $$a g $$q f\n079 ## $$a g $$q f $$u z\n110 2# $$a Verein' },
      severity: 'info',
      fixed: false,
    },
    { text: '110 Verein\n670 A\n670 B\n670 A', severity: 'info', fixed: '110 Verein\n670 A\n670 B', safe: true },
  ],
});
