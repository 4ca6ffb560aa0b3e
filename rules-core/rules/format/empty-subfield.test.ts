import { testRule } from '../testing/rule-tester.ts';
import { emptySubfield } from './empty-subfield.ts';

testRule(emptySubfield, {
  passes: [
    '110 Speyer$bStadtrat',
    '110 Verein\n510 !...!$4vorg',
    '110 Verein\n670 $uhttps://example.org',
    '110 Verein\n903 $e',
  ],
  fails: [
    { text: { pica3: '110 Verein\n551 !...!Ulm$4orta$1' }, safe: false },
    {
      text: { alma: '110 2# $$a Verein\n551 ## $$g Ulm $$4 orta' },
      says: 'Aleph',
      fixed: '110 Verein\n551 Ulm$4orta',
      safe: false,
    },
    { text: '110 Speyer\n410 Spira$g$4nauv', fixed: '110 Speyer\n410 Spira$4nauv', safe: true, alone: true },
    { text: '110 Speyer\n410\n410 Spira', fixed: '110 Speyer\n410 Spira', safe: true, alone: true },
    { text: '110 Verein\n551 !...!Ulm$4', safe: false, alone: true },
    { text: '011 f;\n110 Verein', fixed: '011 f\n110 Verein', safe: true },
    { text: { pica3: '110 Verein\n410 Bund$4' }, fixed: '110 Verein\n410 Bund', safe: false },
    { text: { alma: '110 2# $$a Verein\n410 2# $$a Bund $$4' }, fixed: '110 Verein\n410 Bund', safe: true },
    { text: '110 Verein\n410 $gUlm', says: 'fehlt der Name', fixed: false },
    { text: '110 Verein\n410 $a$gUlm', says: 'Namen', fixed: false },
    { text: '110 Verein\n548 $4datb', says: 'Zeitangabe', alone: true },
    { text: { pica3: '005 Tb1\n008\n110 Verein' }, says: 'der Entitätencode Pflicht', fixed: false },
    { text: '110', safe: false, alone: true },
  ],
});
