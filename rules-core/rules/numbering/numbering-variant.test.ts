import { testRule } from '../testing/rule-tester.ts';
import { numberingVariant } from './numbering-variant.ts';

testRule(numberingVariant, {
  passes: [
    { pica3: '110 Schule 2\n410 ' },

    { text: '110 Agenda 21', profile: 'rda' },
    // A wrong number is the finding of another rule.
    '110 Gericht$bErster Senat$b3. Kammer\n410 Gericht$bSenat$n2',
    '110 Zweites Deutsches Fernsehen\n410 ZDF$n2',

    '110 Université Lyon 2\n410 Université Lyon$n2',
    '110 TSV 1860 München',
    '110 Université Lyon 2\n410 Université Lyon$g2',
  ],
  fails: [
    { text: '110 Schule 2\n410 Anstalt$n5', safe: false },
    { text: '110 Gericht$bErster Senat$b1. Kammer\n410 Gericht$bSenat$n1$b1. Kammer', marks: '1.', safe: false },
    { text: '110 Université Lyon 2$bSection 4\n410 Université Lyon 2$bSection$n4', severity: 'info', safe: false },

    ...[
      ['USA$b51st Engineer Combat Battalion', 'USA$bEngineer Combat Battalion$n51'],
      ['Heeresoffizierschule II Hamburg', 'Heeresoffizierschule Hamburg$n2'],
      ['École$bSection 4, Sciences Historiques', 'École$bSection$n4'],
      ['The @Second Presbyterian Church', 'Presbyterian Church$n2'],
      ['Schule Nr. 3$gRiga', 'Schule$n3$gRiga'],
      ['USA$b2nd Army$b4th Corps', 'USA$bArmy$n2$bCorps$n4'],
    ].map(([name, variant]) => ({
      text: `110 ${name}\n670 Vorlage`,
      fixed: `110 ${name}\n410 ${variant}\n670 Vorlage`,
      safe: false,
    })),
    { text: '110 Université Lyon 2', profile: 'rda', says: 'Sie können', marks: '2', safe: false },
    { text: '110 Agenda 21', severity: 'info', says: 'Falls', safe: false },
  ],
});
