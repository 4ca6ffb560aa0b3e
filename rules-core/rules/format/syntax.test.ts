import { testRule } from '../testing/rule-tester.ts';
import { syntax } from './syntax.ts';

testRule(syntax, {
  passes: [
    '110 Frankenbund$bGruppe Bamberg',
    '110 Ca$$h Club',
    '110 Verein\n670 Homepage$uhttps://example.org/$web/index',
    '110 1. FC Köln',
    '110 !Mediengruppe Bitnik',
    '110 Verein\n903 $eDE-1',
  ],
  fails: [
    { text: '110 Frankenbund\nhallo', marks: 'hallo', alone: true },
    { text: 'Das ist kein Datensatz.', alone: true },
    { text: '11 Frankenbund\n410 Bund der Franken', alone: true },
    { text: '110Frankenbund', says: 'Leerzeichen', alone: true },
    {
      text: {
        pica3: '110 Speyer$',
        aleph: '110 $k Speyer $',
        'aleph-ids': '110 2_ $a Speyer $',
        alma: '110 2# $$a Speyer $$',
      },
      says: 'Unterfeldcode',
      alone: true,
    },
    { text: { pica3: '110 Verein\n551 !040043916Bamberg' }, says: 'Ausrufezeichen', alone: true },
    { text: { aleph: '110 $k <<Das Kabinett', alma: '110 2# $$a <<Das> Kabinett' }, says: '>>', alone: true },
    { text: { aleph: '110 Speyer', alma: '110 2# Speyer' }, marks: 'Speyer', alone: true },
    { text: { alma: '110 2# $$a Speyer $b Stadtrat' }, marks: '$b', alone: true },
  ],
});
