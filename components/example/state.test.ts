import { describe, expect, test } from 'vitest';
import { LINE_NOTATION_IDS } from '../../rules-core/notations/lines/notations.ts';
import { applyEdits } from '../../rules-core/record/change.ts';
import { checkView, findingKeys } from './example.ts';
import { changeExample, isEdited, scopeOf, startExample } from './state.ts';

const roman = { prompt: 'Römisch', replace: '$n 2', with: '$n II', finds: 'numbering-arabic' };
const without = { prompt: 'Ohne', replace: '\n410 $k Lyon $n 2', with: '', finds: 'numbering-variant' };
const lyon = {
  record: '110 $k Lyon 2\n410 $k Lyon $n 2\n670 $a Homepage',
  notation: 'aleph',
  profile: 'gnd-2012',
  topics: ['format', 'codes', 'numbering'],
  tries: [roman, without],
};

const text = (state) => state.content.view.text;
const keys = (state) => findingKeys(state.content.view, scopeOf(state));
const edit = (state, from, to) => changeExample(state, { kind: 'edit', text: text(state).replace(from, to) });
const attempt = (state, which) => changeExample(state, { kind: 'try', attempt: which });

describe.each(LINE_NOTATION_IDS)('a try in %s', (notation) => {
  const start = changeExample(startExample(lyon), { kind: 'switch', notation });

  test.each([roman, without])('keeps the notation and the reader’s edits: $prompt', (which) => {
    const tried = attempt(edit(start, 'Homepage', 'Satzung'), which);
    expect(tried.content.view.notation.id).toBe(notation);
    expect(text(tried)).toContain('Satzung');
    expect(keys(tried).join()).toContain(which.finds);
    expect(tried.remark).toBeUndefined();
  });

  test('starts afresh where the edits leave it no place, says so, and can be undone', () => {
    const edited = edit(start, /\n410.*/s, '');
    const tried = attempt(edited, roman);
    expect(keys(tried)).toEqual(['numbering-arabic:error']);
    expect(tried.remark).toContain('zurückgesetzt');
    expect(text(changeExample(tried, { kind: 'undo' }))).toBe(text(edited));
  });

  test('changes nothing when it is repeated', () => {
    const tried = attempt(edit(start, 'Homepage', 'Satzung'), roman);
    expect(text(attempt(tried, roman))).toBe(text(tried));
  });
});

test('a fix applies only to the text that it was made for', () => {
  const broken = attempt(startExample(lyon), roman);
  const [fix] = checkView(broken.content.view, lyon)[0].findings[0].fixes;
  const action = { kind: 'fix', text: applyEdits(text(broken), fix.edits), checked: text(broken) };
  expect(text(changeExample(broken, action))).toBe(lyon.record);
  const moved = edit(broken, '110 $k ', '110 $k Université ');
  expect(changeExample(moved, action).content).toBe(moved.content);
});

test('an example whose fault has no form in the chosen notation keeps its own, unless the reader insists', () => {
  const start = startExample({
    ...lyon,
    record: '075 ## $$b kio $$2 gndspec\n110 2# $$a Speyer $$b Stadtrat',
    notation: 'alma',
  });
  const following = changeExample(start, { kind: 'follow', notation: 'pica3' });
  expect(keys(following).join()).toContain('indicator');
  expect(following.remark).toContain('Alma');
  expect(text(changeExample(following, { kind: 'switch', notation: 'pica3' }))).toContain('110 Speyer$bStadtrat');
});

test('a shared edit brings its notation and profile, and reset restores record and profile', () => {
  const shared = { text: '110 Lyon 3', notation: 'pica3', profile: 'rda', allRules: true };
  const opened = changeExample(startExample(lyon), { kind: 'open', shared });
  expect([text(opened), scopeOf(opened)]).toEqual(['110 Lyon 3', { profile: 'rda', topics: undefined }]);
  const reset = changeExample(opened, { kind: 'reset' });
  expect([isEdited(reset), reset.profile]).toEqual([false, 'gnd-2012']);
});
