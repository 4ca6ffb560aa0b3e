import { testRule } from '../testing/rule-tester.ts';
import { countryCount } from './country-count.ts';

testRule(countryCount, {
  passes: ['043 XA-DE;XA-AT;XA-CH;XA-FR\n110 Chor', '043 XA-DE;XA-AT;XA-CH;XA-FR;XA-DE\n110 Chor'],
  fails: [{ text: '043 XA-DE;XA-AT;XA-CH;XA-FR;XA-IT\n110 Chor', says: '5 Ländercodes', alone: true, fixed: false }],
});
