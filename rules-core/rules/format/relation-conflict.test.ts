import { testRule } from '../testing/rule-tester.ts';
import { relationConflict } from './relation-conflict.ts';

testRule(relationConflict, {
  passes: [
    '110 Zwischen\n510 !...!Alt$4vorg\n510 !...!Alt$4nach\n548 1933$b1945$4datb',
    '035 gnd/10013740-4\n110 Zwischen\n510 !...!Alt$4vorg\n510 !...!Alt$4nach',
    '110 Chor\n510 !...!Alt$4vorg\n510 !...!Neu$4nach\n510 !...!Neu$4adue',
    { pica3: '110 Chor\n551 !040670376!Würzburg$4orta\n551 !040670376!Würzburg$4geow\n551 !040670376!$4them' },
  ],
  fails: [
    { text: '110 Chor\n510 !...!Alt$4vorg\n510 !...!Alt$4nach', severity: 'info', says: 'nazw', alone: true },
    { text: { pica3: '110 Chor\n551 !040670376!Würzburg$4orta\n551 !040670376!Bayern$4geow' }, says: '„Würzburg“' },
  ],
});
