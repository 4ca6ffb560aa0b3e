import { testRule } from '../testing/rule-tester.ts';
import { splitAndVariant } from './split-and-variant.ts';

testRule(splitAndVariant, {
  passes: ['110 Verein\n410 Bund\n510 !...!Bund$4vorg', '110 Verein\n410 Bund$4nafr\n510 !...!Bund$gUlm$4vorg'],
  fails: [
    '110 Verein\n410 Bund$4nafr\n510 !...!Bund$4vorg',
    '110 Verein\n410 Der Bund$4nasp\n510 !...!Der @Bund$4nach',
  ],
});
