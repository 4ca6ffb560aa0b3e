import { convert } from '../../index.ts';
import { testRule } from '../testing/rule-tester.ts';
import { uriNumber } from './uri-number.ts';

const record = (uri, number) => `006 http://d-nb.info/gnd/${uri}\n035 gnd/${number}\n110 Verein`;
const WRONG = record('4018118-2', '35077-1');

testRule(uriNumber, {
  passes: [
    record('35077-1', '35077-1'),
    { pica3: record('35077-1$zhttp://d-nb.info/gnd/4018118-2', '35077-1') },
    { pica3: record('35077-1', '35077-2') },
    { pica3: '006 http://d-nb.info/gnd/35077-1\n110 Verein' },
  ],
  fails: [{ text: { pica3: WRONG, alma: convert(WRONG, 'alma').text }, says: '4018118-2', fixed: false }],
  // No source gives Aleph a field for the URI.
  failsIn: ['pica3', 'alma'],
});
