import { testRule } from '../testing/rule-tester.ts';
import { webMarkup } from './web-markup.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(webMarkup, {
  passes: [
    '110 Sang & Klang',
    '110 AT&T; R&D',
    '110 Armee <I>',
    '110 Chor [2]',
    '110 Hotel ***',
    '110 Chor\n670 Homepage$uhttps://example.org/?a=1&copy=2',
  ],
  fails: [
    mends('110 Sang &amp; Klang', '110 Sang & Klang', { marks: '&amp;', alone: true }),
    mends('110 S&auml;nger&nbsp;&#214;d&#xE9;&amp;amp;Co', '110 Sänger Ödé&Co'),
    mends('110 <b>Chor</b><br/>Ulm', '110 Chor Ulm', { alone: true }),
    mends('110 Chor\n678 $bAus <a href="x">Ulm</a>', '110 Chor\n678 $bAus Ulm'),
    mends('110 [[Chor]] **Ulm**', '110 Chor Ulm'),
    mends('110 Chor\n670 Homepage$uhttps://example.org/?a&amp;b', '110 Chor\n670 Homepage$uhttps://example.org/?a&b'),
    mends('110 Chor[1]', '110 Chor', { severity: 'info' }),
    { text: '110 Chor&#0;', fixed: false },
  ],
});
