import { testRule } from '../testing/rule-tester.ts';
import { legacyPunctuation } from './legacy-punctuation.ts';

testRule(legacyPunctuation, {
  passes: [
    '110 Bündnis 90/Die Grünen',
    '110 Verein\n410 Bund$vFestschrift / Vorwort',
    '110 Das @Kabinett',
    '110 Verein\n410 Ulm / Verein <1950>$4nswd',
    '110 Verein\n913 Verein <Ulm>',
  ],
  fails: [
    { text: '110 Frankenbund / Gruppe <Bamberg>', fixed: '110 Frankenbund$bGruppe Bamberg', safe: false },
    { text: '110 TSV <Asperg> / Abteilung Turnen', fixed: '110 TSV Asperg$bAbteilung Turnen', safe: false },
    {
      text: '110 Verein\n410 TSV <Asperg> / Turnen$4nafr',
      fixed: '110 Verein\n410 TSV$gAsperg$bTurnen$4nafr',
      safe: false,
    },
    { text: '110 Frankenbund / Vorstand', severity: 'info', fixed: '110 Frankenbund$bVorstand', safe: false },
  ],
});
