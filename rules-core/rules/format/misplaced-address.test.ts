import { testRule } from '../testing/rule-tester.ts';
import { misplacedAddress } from './misplaced-address.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(misplacedAddress, {
  passes: [
    '110 www.example.org',
    '110 Chor\n670 Homepage$uhttps://example.org\n667 Siehe https://example.org\n678 $bBetreibt www.example.org',
  ],
  fails: [
    mends('110 Chor\n670 https://example.org/impressum', '110 Chor\n670 $uhttps://example.org/impressum', {
      alone: true,
    }),
    mends('110 Chor\n670 Homepage$bwww.example.org', '110 Chor\n670 Homepage$uhttps://www.example.org'),
    mends('110 Chor\n670 Homepage: https://example.org', '110 Chor\n670 Homepage$uhttps://example.org', {
      severity: 'info',
    }),
    { text: '110 Chor\n410 https://example.org', fixed: false },
    mends('110 Chor\n670 example.org/wir', '110 Chor\n670 $uhttps://example.org/wir'),
  ],
});
