import { testRule } from '../testing/rule-tester.ts';
import { topOrganForm } from './top-organ-form.ts';

testRule(topOrganForm, {
  passes: [
    '110 Kultursekretariat$gWuppertal',
    '110 Europäisches Parlament',
    '110 Direktorium$gFrankreich',
    '110 Speyer$bStadtrat',
    '110 Senat der Wirtschaft',
    '110 Bischof$gFirma',
    '008 kim\n110 Magistrat',
  ],
  fails: [
    { text: '110 Vorstand\n510 !...!Frankenbund$4adue\n510 !...!Sängerbund$4adue', fixed: false },

    {
      text: '110 Bundesvorstand$gDeutscher Gewerkschaftsbund',
      fixed: '110 Deutscher Gewerkschaftsbund$bBundesvorstand\n410 Bundesvorstand$gDeutscher Gewerkschaftsbund',
      safe: false,
    },
    { text: '110 Sejm$gPolen', fixed: '110 Polen$bSejm\n410 Sejm$gPolen', safe: false },
    {
      text: '110 Stadtrat$gHalle, Saale\n551 !...!Halle$gSaale$4orta',
      fixed: '110 Halle$gSaale$bStadtrat\n410 Stadtrat$gHalle, Saale\n551 !...!Halle$gSaale$4orta',
      safe: false,
    },
    {
      text: '110 Landtag$gMünchen\n551 !...!Bayern$4adue',
      fixed: '110 Bayern$bLandtag\n410 Landtag$gMünchen\n551 !...!Bayern$4adue',
      safe: false,
    },
    { text: '110 Aufsichtsrat$gSiemens\n510 !...!Siemens$4adue', severity: 'info', safe: false },
    {
      text: '110 Geschäftsführender Vorstand$gSportbund',
      fixed: '110 Sportbund$bGeschäftsführender Vorstand\n410 Geschäftsführender Vorstand$gSportbund',
      safe: false,
    },
    { text: '110 Frauensekretariat\n510 !...!Frankenbund$4adue', severity: 'info', safe: false },
    ...[
      'Vorstand$gBerlin\n551 !...!Berlin$4orta',
      'Bundestag$gDeutschland, Bundesrepublik',
      'Landtag$g1946',
      'Landtag$gMünchen\n551 !...!München$4orta',
      'Regierungspräsidium$gKassel',
      'Bischof$gMainz',
      'Senat$gKörperschaft',
    ].map((name) => ({ text: `110 ${name}`, fixed: false })),

    { text: '110 Stadtrat$gSpeyer', fixed: '110 Speyer$bStadtrat\n410 Stadtrat$gSpeyer', safe: false },
    {
      text: '110 Conseil d’État$gFrankreich',
      fixed: '110 Frankreich$bConseil d’État\n410 Conseil d’État$gFrankreich',
      safe: false,
    },
    {
      text: '110 Pressedienst$gHessen, Landtag\n510 !...!Hessen$bLandtag$4adue',
      fixed: '110 Hessen$bLandtag$bPressedienst\n410 Pressedienst$gHessen, Landtag\n510 !...!Hessen$bLandtag$4adue',
      safe: false,
    },
    {
      text: '110 Stadtrat$gSpeyer\n410 Speyer$bStadtrat',
      fixed: '110 Speyer$bStadtrat\n410 Stadtrat$gSpeyer',
      safe: false,
    },
    { text: '110 Vorstand', fixed: false },
  ],
});
