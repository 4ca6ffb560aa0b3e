import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkText } from '../check.ts';
import { convert } from '../index.ts';
import { detectNotation } from '../notations/index.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../notations/lines/notations.ts';
import { applyEdits } from '../record/change.ts';
import { missingFields } from './missing-fields.ts';
import { openQuestions, QUESTIONS } from './open-questions.ts';

const pica3 = lineNotation('pica3');
const WHOLE = '005 Tb1\n008 kim\n011 f\n035 gnd/4018118-2\n043 XA-DE\n110 Chor\n551 Ulm$4orta\n670 Homepage';

function completed(text, notation, options) {
  const excerpts = checkText(text, notation).records.filter(({ excerpt }) => excerpt);
  return applyEdits(text, missingFields(text, notation, excerpts, { profile: 'rda', ...options }).edits);
}

test.each([
  ['110 Chor', {}, '005 Tb\n008 \n011 \n040 $erda\n043 \n110 Chor'],
  ['110 Chor', { profile: 'gnd-2012', level: '3', subset: 'f' }, '005 Tb3\n008 \n011 f\n043 \n110 Chor'],
  ['008 kim\n011 s\n410 Chor', { subset: 'f' }, '005 Tb\n008 kim\n011 s\n040 $erda\n043 \n065 \n110 \n410 Chor\n670 '],
  [`${WHOLE}\n\n110 Bund`, { profile: 'gnd-2012' }, `${WHOLE}\n\n005 Tb\n008 \n011 \n043 \n110 Bund`],
  ['Guten Tag', {}, 'Guten Tag'],
])('%j with %j gains its fields, and no value that nobody gave', (text, options, whole) => {
  expect(completed(text, pica3, options)).toBe(whole);
});

test.each([...LINE_NOTATION_IDS, 'marcxml', 'pica-plus'])('in %s, only the empty fields are left to fill', (id) => {
  const { text } = convert('110 Chor\n670 Homepage', id);
  const notation = detectNotation(text);
  const { records } = checkText(completed(text, notation), notation);
  expect(records).toMatchObject([
    { excerpt: false, name: 'Chor', findings: Array(3).fill({ rule: 'empty-subfield', fixes: [] }) },
  ]);
});

test.each([
  [WHOLE, 'website-reihenfolge'],
  ['110 Chor e.V.', 'rat-gleichnamig wie-in-der-quelle rechtsform-weglassen rat-mehr-als-pflicht'],
  [WHOLE.replace('Chor', 'Bund$bGau$bChor'), 'website-reihenfolge eigener-name stufen-weglassen'],
  [`${WHOLE}\n410 Der Chor$4nafr\n510 Bund$4vorg`, 'website-reihenfolge neuer-datensatz neue-entitaet'],
  [WHOLE.replace('Tb1\n008 kim', 'Tb\n008 kiz'), 'feld-005 website-reihenfolge kiz'],
  [WHOLE.replace(/035.*\n/, ''), 'rat-gleichnamig website-reihenfolge pflicht-rda'],
])('the questions are chosen for the record: %j', (text, anchors) => {
  const [{ questions }] = openQuestions(text, pica3, 'rda');
  expect(questions.map(({ anchor }) => anchor).join(' ')).toBe(anchors);
});

test.each(QUESTIONS)('the question on $anchor rests on a sentence of /heute/$page/', ({ page, anchor }) => {
  expect(readFileSync(`content/today/${page}.mdx`, 'utf8')).toMatch(new RegExp(`<(Fact|Advice) id="${anchor}"`));
});
