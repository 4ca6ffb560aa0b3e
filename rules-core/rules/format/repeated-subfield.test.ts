import { testRule } from '../testing/rule-tester.ts';
import { repeatedSubfield } from './repeated-subfield.ts';

testRule(repeatedSubfield, {
  passes: ['110 Deutschland$bAmt$bBibliothek', { alma: '110 2# $$a Verein\n551 ## $$a Ulm $$4 orta $$4 geow' }],
  fails: [
    { text: '110 Speyer$aStadtrat', says: 'zwei Hauptnamen' },
    { pica3: '110 Verein\n551 !...!Ulm$4orta$4geow', aleph: '110 $k Verein\n551 $g Ulm $4 orta $4 geow' },
  ],
});
