import { testRule } from '../testing/rule-tester.ts';
import { preferredName } from './preferred-name.ts';

testRule(preferredName, {
  passes: ['110 Frankenbund', '110 Frankenbund\n\n110 Donauverein', '005 Tp1\n100 Mustermann, Erika'],
  fails: ['410 Stadtrat$gSpeyer', '110 Frankenbund\n110 Frankenverein', '005 Tb1\n151 Speyer'],
});
