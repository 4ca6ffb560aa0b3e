import { testRule } from '../testing/rule-tester.ts';
import { preferredScript } from './preferred-script.ts';

testRule(preferredScript, {
  passes: [
    '110 Pevčeskij kružok ʿAbd Kulʹtury',
    '110 Verein α-Helix$vХор',
    '110 Chor T\u0430lheim',
    { text: '110 Хор', profile: 'gnd-2012' },
  ],
  fails: [
    { text: '110 Певческий кружок$gМосква', alone: true, fixed: false },
    { text: '110 Japan$b文化庁', marks: '文化庁' },
  ],
});
