import { testRule } from '../testing/rule-tester.ts';
import { superiorLink } from './superior-link.ts';

testRule(superiorLink, {
  passes: [
    { pica3: '110 Frankenbund$bVorstand\n510 ' },

    '110 Frankenbund',
    '110 Frankenbund$bVorstand\n510 !...!Frankenbund$4adue',
    '110 Hessen$bAmt\n551 !...!Hessen$4adue',
    '110 Frankenbund$bVorstand\n510 !...!Frankenbund$4aude',
  ],
  fails: [
    {
      text: '008 kiz\n110 Köln$bStadtrat\n551 !...!Köln$4orta',
      fixed: '008 kiz\n110 Köln$bStadtrat\n551 !...!Köln$4orta\n551 !...!Köln$4adue',
      safe: [false],
    },
    { text: '110 Universität Wien$bArchiv', profile: 'rda', says: 'Übergangsregeln', safe: [false] },
    { text: '110 Kreis Lippe$bArchiv', safe: [false, false] },

    {
      text: '110 Frankenbund$bVorstand\n551 !...!Ulm$4orta',
      fixed: '110 Frankenbund$bVorstand\n510 !...!Frankenbund$4adue\n551 !...!Ulm$4orta',
      safe: false,
    },
    {
      text: '008 kio\n110 Deutschland$gBundesrepublik$bAmt',
      fixed: '008 kio\n110 Deutschland$gBundesrepublik$bAmt\n551 !...!Deutschland$gBundesrepublik$4adue',
      safe: false,
    },
    {
      text: '008 kio\n110 Hessen$bAmt$bArchiv',
      fixed: '008 kio\n110 Hessen$bAmt$bArchiv\n510 !...!Hessen$bAmt$4adue',
      safe: false,
    },
  ],
});
