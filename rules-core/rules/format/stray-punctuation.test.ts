import { testRule } from '../testing/rule-tester.ts';
import { strayPunctuation } from './stray-punctuation.ts';

const mends = (text, fixed, rest) => ({ text, fixed, safe: false, ...rest });

testRule(strayPunctuation, {
  passes: [
    '110 :metabolon Ges.\n410 Heimatkunde, Verein für\n410 Patent und -Information\n410 Stadtbibl.\n410 Makhon `al shem',
    '110 Kunst- und Musikschule e.V., Ulm',
    '110 Chor$g1961-\n410 bpb:\n410 Meuron, Herzog &\n410 Chor$g- 1982',
    '110 Wir ... und mehr!\n410 Erasmus +',
    '110 Chor\n667 Alte Informat..\n750 Chor$4=EQ',
    '110 .ausgestrahlt 2,4',
    '110 Chor\n670 Homepage$uhttps://example.org/a--b/../',
  ],
  fails: [
    mends('110 Talheimer Sängerkreis,', '110 Talheimer Sängerkreis', { marks: ',', alone: true }),
    mends('110 Sängerkreis -$bJugend', '110 Sängerkreis$bJugend'),
    mends('110 Sängerkreis:', '110 Sängerkreis'),
    mends('110 , Sängerkreis', '110 Sängerkreis'),
    mends('110 Sang,, Klang e.V..', '110 Sang, Klang e.V.'),
    mends('110 Sang , Klang,Tanz', '110 Sang, Klang, Tanz'),
    { text: '110 Chor\n670 ???', fixed: false },
    mends('110 Sängerkreis Talheim.', '110 Sängerkreis Talheim'),
    mends('110 Chor () Ulm', '110 Chor Ulm'),
    mends('110 Chor -Ulm', '110 Chor - Ulm'),
    mends('110 Chor\n670 Homepage$bStand:', '110 Chor\n670 Homepage$bStand'),
    { text: '110 Verein für', says: 'endet mit „für“', fixed: false },
    { text: '110 Chor 🎵', marks: '🎵', fixed: false },
  ],
});
