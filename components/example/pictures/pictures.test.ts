import { describe, expect, test } from 'vitest';
import { lineNotation } from '../../../rules-core/notations/lines/notations.ts';
import { readBodies } from './bodies.ts';
import { stagesOf } from './chain.ts';
import { treesOf } from './hierarchy.ts';

const bodies = (...records) => readBodies(records.join('\n\n'), lineNotation('pica3'));
const outline = (branches) =>
  branches.map(({ name, children }) => (children.length ? [name, outline(children)] : name));

describe('the timeline', () => {
  const earlier = '110 Alt\n510 !...!Neu$4nach\n548 1900$b1950$4datb';

  test('follows the links, not the order of the text', () => {
    const [first, second] = stagesOf(bodies('110 Neu\n510 !...!Alt$4vorg\n548 1950$4datb', earlier));
    expect(first).toMatchObject({ name: 'Alt', period: '1900–1950', bar: { from: 0, open: false } });
    expect(second).toMatchObject({
      period: 'seit 1950',
      bar: { from: first.bar.to, to: 1, open: true },
      link: { forward: true, back: true },
    });
  });

  test('shows a missing link and a missing date', () => {
    expect(stagesOf(bodies(earlier, '110 Neu'))[1]).toEqual({
      name: 'Neu',
      period: 'ohne Zeitangabe',
      link: { forward: true, back: false },
    });
  });

  test('shows each body of a circle once', () => {
    expect(stagesOf(bodies(earlier, '110 Neu\n510 !...!Alt$4nach'))).toHaveLength(2);
  });
});

describe('the tree', () => {
  test('hangs each body under its superior, also one that has no record here', () => {
    const trees = treesOf(
      bodies(
        '110 Hessen$bA$bB\n510 !...!Hessen$bA$4adue',
        '110 Hessen$bA\n551 !...!Hessen$4adue',
        '110 Hessen$bC\n551 !...!Hessen$4adue',
        '110 Frei',
      ),
    );
    expect(outline(trees)).toEqual([['Hessen', [['Hessen. A', ['Hessen. A. B']], 'Hessen. C']], 'Frei']);
    expect(trees[0].hasRecord).toBe(false);
  });

  test('breaks a circle', () => {
    expect(outline(treesOf(bodies('110 A\n510 !...!B$4adue', '110 B\n510 !...!A$4adue')))).toEqual([['B', ['A']]]);
  });
});
