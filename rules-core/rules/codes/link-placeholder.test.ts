import { testRule } from '../testing/rule-tester.ts';
import { linkPlaceholder } from './link-placeholder.ts';

const WHOLE = '005 Tb1\n008 kiz\n011 f\n043 XA-DE\n110 Sängerkreis Talheim\n';

testRule(linkPlaceholder, {
  passes: [
    '110 Sängerkreis Talheim\n551 !...!Würzburg$4orta',
    `${WHOLE}551 Würzburg$4orta`,
    { pica3: `${WHOLE}551 !040670376!Würzburg$4orta` },
  ],
  fails: [
    { text: `${WHOLE}551 !...!Würzburg$4orta`, marks: '...', alone: true, fixed: false },
    { text: `${WHOLE}550 !...!Chor$4obin\n551 !…!Würzburg$4orta`, count: 2 },
    {
      text: { alma: '075 ## $$b b $$2 gndgen\n110 2# $$a A\n551 ## $$0 (DE-101)... $$0 (DE-588)... $$a Ulm $$4 orta' },
    },
  ],
});
