import { testRule } from '../testing/rule-tester.ts';
import { misencodedText } from './misencoded-text.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(misencodedText, {
  passes: [
    '110 SÃO PAULO Futebol Clube',
    '110 Verein „IRMÃ“',
    '110 „CAFÉ“ am Fuß–Weg',
    '110 Le „café…“',
    '110 Wer? Wir!',
    '110 <<Å>> Lag',
    '110 50% Chor',
    '110 Chor\n670 Seite example.org/M%C3%BChle?id=1$uhttps://example.org/M%C3%BChle?id=1',
  ],
  fails: [
    mends('110 MÃ¼hlenverein', '110 Mühlenverein', { marks: 'Ã¼', alone: true }),
    mends('110 Ã–sterreichs StraÃŸen â€“ CafÃ©', '110 Österreichs Straßen – Café'),
    mends('110 MÃœHLE', '110 MÜHLE'),
    mends('110 MÃƒÂ¼hle', '110 Mühle'),
    mends('110 MA\u0303¼hle', '110 Mühle'),
    mends('110 Stra\u00c3\u009fe', '110 Straße', { alone: true }),
    mends('110 Chor\n410 Ð¥Ð¾Ñ€', '110 Chor\n410 Хор'),
    mends('110 Chor\n678 $bGegrÃ¼ndet 1950', '110 Chor\n678 $bGegründet 1950'),
    mends('110 M%C3%BChle%20Ulm', '110 Mühle Ulm'),
    mends('110 M\\u00fchle', '110 Mühle'),
    mends('110 Mu¨hle K¨oln', '110 Mühle Köln'),
    { text: '110 M\ufffdhle', fixed: false, marks: 'M\ufffdhle' },
    { text: '110 Alte M?hle', fixed: false, marks: 'M?hle' },
  ],
});
