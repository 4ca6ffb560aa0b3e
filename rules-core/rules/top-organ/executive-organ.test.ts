import { testRule } from '../testing/rule-tester.ts';
import { executiveOrgan } from './executive-organ.ts';

const organ = (code, territory, unit) => `008 ${code}\n110 ${territory}$b${unit}\n551 !...!${territory}$4adue`;

testRule(executiveOrgan, {
  passes: [
    organ('kiz', 'Bayern', 'Pressedienst'),

    organ('kio', 'Bayern', 'Staatskanzlei'),
    organ('kiz', 'Deutschland', 'Bundesrat'),
    '110 Bayern$bStaatskanzlei\n551 !...!Bayern$4adue',
    '008 kiz\n110 Universität Graz$bSenat\n510 !...!Universität Graz$4adue',
  ],
  fails: [
    '008 kiz\n043 XA-CH\n110 Helvetische Republik$bBundesrat\n551 !...!Helvetische Republik$4adue',

    { text: organ('kiz', 'Bayern', 'Landtag'), says: 'Parlament' },
    organ('kiz', 'Bayern', 'Staatsregierung'),
    '008 kiz\n110 Köln$bStadtrat\n551 !...!Köln$4orta',

    { text: organ('kiz', 'Bayern', 'Staatskanzlei'), marks: 'Staatskanzlei' },
    organ('kiz', 'Schweiz', 'Bundesrat'),
    { text: organ('kiz', 'Chur', 'Gemeinderat'), says: 'auf ein Organ' },
  ],
});
