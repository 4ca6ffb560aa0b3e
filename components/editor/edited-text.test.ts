import { describe, expect, test } from 'vitest';
import { changeText, startText } from './edited-text.ts';

const ALMA = '110 2# $$a Frankenbund $$b Gruppe Bamberg\n510 2# $$a Frankenbund $$4 adue $$0 (DE-588)2012345-6';
const PICA3 = '110 Frankenbund$bGruppe Bamberg';

const run = (source, ...actions) => actions.reduce(changeText, startText(source));
const shown = (state) => [state.view.notation.id, state.view.text];
const to = (notation) => ({ kind: 'switch', notation });
const edit = (text, typedAt) => ({ kind: 'edit', text, typedAt });
const pica3 = { text: PICA3, notation: 'pica3' };

describe('switching notation', () => {
  test('names what a notation cannot show, and loses none of it by looking', () => {
    const looking = run({ text: ALMA, notation: 'alma' }, to('pica3'));
    expect(looking.view.text).not.toContain('2012345-6');
    expect(looking.view.losses).not.toEqual([]);
    expect(shown([to('aleph'), to('alma')].reduce(changeText, looking))).toEqual(['alma', ALMA]);
  });

  test('keeps an edit and a line that cannot be read', () => {
    expect(shown(run(pica3, edit(`${PICA3} Ost\nhalb getippt`), to('aleph')))).toEqual([
      'aleph',
      '110 $k Frankenbund $b Gruppe Bamberg Ost\nhalb getippt',
    ]);
  });

  test('undo shows the earlier text in the notation now chosen', () => {
    const undone = run(pica3, edit(`${PICA3} Ost`), to('aleph'), { kind: 'undo' });
    expect(shown(undone)).toEqual(['aleph', '110 $k Frankenbund $b Gruppe Bamberg']);
    expect(changeText(undone, { kind: 'redo' }).view.text).toBe('110 $k Frankenbund $b Gruppe Bamberg Ost');
  });
});

describe('a text in another notation', () => {
  test('stays as it was pasted, until the reader switches', () => {
    expect(shown(run(pica3, edit(ALMA)))).toEqual(['alma', ALMA]);
    expect(shown(run(pica3, edit(ALMA), to('pica3')))[0]).toBe('pica3');
    expect(shown(run(pica3, edit(ALMA), { kind: 'undo' }))).toEqual(['pica3', PICA3]);
  });

  test.each([
    ['aleph', '110 $k USA'],
    ['alma', '110 2# $$a USA'],
    ['aleph-ids', '110 2_ $a USA'],
  ])('is not suspected while a first line is typed in %s', (notation, line) => {
    let state = startText({ text: '', notation });
    for (let length = 1; length <= line.length; length += 1) {
      state = changeText(state, edit(line.slice(0, length)));
      expect(shown(state)).toEqual([notation, line.slice(0, length)]);
    }
  });
});

test('the keys of one run are one step of undo; another run or a paste starts the next', () => {
  const state = run(pica3, edit('110 A', 0), edit('110 AB', 0), edit('110 ABC', 5000), edit('110 ABCD'));
  expect(state.history.past.map(({ text }) => text)).toEqual([PICA3, '110 AB', '110 ABC']);
});
