import { testRule } from '../testing/rule-tester.ts';
import { minorChangeSplit } from './minor-change-split.ts';

testRule(minorChangeSplit, {
  passes: [
    { alma: '110 2# $$a Lindström GmbH\n510 2# $$b Lindström AG $$4 vorg' },

    '110 Austrian Standards International\n510 !...!Austrian Standards Institute$4vorg',
    '110 Deutschland$gBundesrepublik$bPatentamt\n510 !...!Deutschland$bPatentamt$4nach',
    '110 Lindström GmbH\n510 !...!Lindström AG$4adue',
    { text: '110 Lindström GmbH\n510 !...!Lindström AG$4vorg', profile: 'gnd-2012' },
  ],
  fails: [
    {
      text: '110 Lindström GmbH\n510 !...!Lindström AG$4vorg',
      says: 'genügt ein Datensatz',
      fixed: '110 Lindström GmbH\n410 Lindström AG$4nafr',
      safe: false,
    },
    {
      text: '110 Lindström GmbH\n410 Lindström AG\n510 !...!Lindström AG$4nach',
      fixed: '110 Lindström GmbH\n410 Lindström AG',
      safe: false,
    },
  ],
});
