import { testRule } from '../testing/rule-tester.ts';
import { uriNumber } from './uri-number.ts';

const record = (uri, number) => `006 http://d-nb.info/gnd/${uri}\n035 gnd/${number}\n110 Verein`;

testRule(uriNumber, {
  passes: [
    record('35077-1', '35077-1'),
    { pica3: record('35077-1$zhttp://d-nb.info/gnd/4018118-2', '35077-1') },
    { pica3: record('35077-1', '35077-2') },
    { pica3: '006 http://d-nb.info/gnd/35077-1\n110 Verein' },
  ],
  fails: [{ text: { pica3: record('4018118-2', '35077-1') }, says: '4018118-2', fixed: false }],
});
