import { testRule } from '../testing/rule-tester.ts';
import { repeatedSubfield } from './repeated-subfield.ts';

testRule(repeatedSubfield, {
  passes: [
    '110 Verein$gUlm$bChor$gUlm$vA$vB',
    '110 Deutschland$bAmt$bBibliothek',
    { alma: '110 2# $$a Verein\n551 ## $$a Ulm $$4 orta $$4 geow' },
  ],
  fails: [
    {
      text: { alma: '110 2# $$a Verein\n510 2# $$0 (DE-588)35077-1 $$0 (DE-588)2047974-8 $$a Bund $$4 vorg' },
      severity: 'warning',
      says: 'zwei Datensätzen',
    },
    { text: '110 Speyer$aStadtrat', says: 'zwei Hauptnamen' },
    { text: '110 Verein\n551 !...!Ulm$4orta$Z1900-1910$Z1920-1930$Z1940', says: 'Zeitliche Gültigkeit', fixed: false },
    { text: '110 Verein\n670 Homepage$bStand 2020$bImpressum', severity: 'warning', fixed: false },
    { text: '110 Verein$gUlm$gUlm', severity: 'warning', fixed: '110 Verein$gUlm', safe: false },
    { text: '011 f;f\n110 Verein', severity: 'warning', fixed: '011 f\n110 Verein', safe: true },
    { pica3: '110 Verein\n551 !...!Ulm$4orta$4geow', aleph: '110 $k Verein\n551 $g Ulm $4 orta $4 geow' },
    {
      text: '043 XA-DE;XA-AT;XA-DE\n110 Verein',
      severity: 'warning',
      fixed: '043 XA-DE;XA-AT\n110 Verein',
      safe: true,
    },
  ],
});
