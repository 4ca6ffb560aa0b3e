import { testRule } from '../testing/rule-tester.ts';
import { independentVariant } from './independent-variant.ts';

testRule(independentVariant, {
  passes: [
    '110 Frankenbund',
    '110 Hessen$bAmt\n410 Amt$gHessen',
    '110 Universität Kiel$bMedizinische Fakultät\n410 Kieler Medizinische Fakultät',
  ],
  fails: [
    { text: '110 Frankenbund$bArchiv des Frankenbundes', fixed: false },
    { text: '110 Berlin$b{Der Datenschutzbeauftragte', fixed: false },
    { text: '110 Österreich$bBotschaft$gDeutschland', fixed: false },
    { text: '110 Hessen$bAmt', profile: 'rda', says: 'Sie können', safe: false },

    {
      text: '110 Deutschland$bAuswärtiges Amt$bBibliothek',
      fixed: '110 Deutschland$bAuswärtiges Amt$bBibliothek\n410 Bibliothek$gDeutschland, Auswärtiges Amt',
      safe: false,
    },
    { text: '110 Hessen$bAmt\n410 Land Hessen$bAmt', safe: false },
  ],
});
