import { testRule } from '../testing/rule-tester.ts';
import { incompleteField } from './incomplete-field.ts';

testRule(incompleteField, {
  passes: [
    '110 Chor\n500 Bach, Anna$4grue\n500 $PDominikus$4grue\n678 $bGegründet 1950\n901 $z2020-01-31$bDE-12$aBitte prüfen',
    '034 $Adg$dE008.433333$fN049.316667\n110 Chor',
    { pica3: '005 Tb1e\n110 Chor\n260 Führer$vf\n260 !...!Ulm' },
  ],
  fails: [
    { text: '110 Chor\n678 Gegründet 1950', severity: 'info', alone: true },
    { text: '110 Chor\n901 $bDE-12$aBitte prüfen', says: 'Datum', alone: true },
    { text: '034 $Adg$dE008.433333\n110 Chor', says: 'Koordinaten' },
    { text: '110 Chor\n500 Anna Bach$4grue', severity: 'info' },
    { text: { pica3: '110 Chor\n500 Bach, Anna$PAnna$4grue' }, says: 'schließt' },
    { text: { pica3: '005 Tb1e\n110 Chor' }, says: '260' },
    { text: { pica3: '005 Tb1\n110 Chor\n260 !...!Ulm' }, says: 'nur in einem Hinweissatz' },
    { text: '110 Chor\n260 Führer', says: 'f, x oder z' },
  ],
});
