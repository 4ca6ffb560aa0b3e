import { testRule } from '../testing/rule-tester.ts';
import { superiorName } from './superior-name.ts';

testRule(superiorName, {
  passes: [
    '110 École$bBibliothèque\n510 !...!École$gParis$4adue',
    '110 Universität$bArchiv\n510 !...!Universität$bRektorat$4adue',
    '110 Frankenbund$bVorstand\n510 !...!$4adue',
    '110 Institut\n510 !...!Universität$4adue',
  ],
  fails: ['110 Frankenbund$bVorstand\n510 !...!Frankenbunt$4adue'],
});
