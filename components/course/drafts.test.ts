import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { EMPTY_COURSE, MOST_STEPS } from './course.ts';
import { addStep, currentOf, openDraft, readDrafts, removeCurrentDraft, removeStep, replaceAddress } from './drafts.ts';

const frozen = JSON.parse(readFileSync('tests/fixtures/course-drafts-v1.json', 'utf8'));
let stored;

beforeEach(() => {
  stored = new Map([[frozen.key, JSON.stringify(frozen.value)]]);
  vi.stubGlobal('localStorage', { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) });
});
afterEach(() => vi.unstubAllGlobals());

test('drafts of version 1 still open', () => {
  expect(readDrafts()).toEqual(frozen.value);
});

test('a copy becomes a further draft, and deleting it leads back', () => {
  const copy = { ...EMPTY_COURSE, title: 'Kopie' };
  openDraft(copy);
  expect(readDrafts()).toEqual({ current: 2, courses: [...frozen.value.courses, copy] });
  removeCurrentDraft();
  expect(readDrafts()).toEqual(frozen.value);
});

test('removals are undone one after the other, each in its own draft', () => {
  const { steps } = currentOf(frozen.value);
  const undos = [replaceAddress(steps[1].address, '/heute/neu/'), removeStep(0), removeStep(1), removeCurrentDraft()];
  undos.push(removeCurrentDraft());
  expect(readDrafts().courses).toEqual([EMPTY_COURSE]);
  for (const undo of undos.reverse()) undo();
  expect(readDrafts()).toEqual(frozen.value);

  const undo = removeStep(0);
  openDraft({ ...EMPTY_COURSE, title: 'Anderer' });
  undo();
  expect(currentOf(readDrafts()).steps).toEqual(steps);
  expect(replaceAddress(steps[1].address, steps[2].address)).toBeUndefined();
});

test('an address is added once, and a full course takes nothing', () => {
  const step = { address: '/hilfen/spitzenorgan/' };
  expect([addStep(step), addStep(step)]).toEqual(['added', 'known']);
  expect(currentOf(readDrafts()).steps).toEqual([...currentOf(frozen.value).steps, step]);
  openDraft({ ...EMPTY_COURSE, steps: Array(MOST_STEPS).fill({ title: '', note: '' }) });
  expect(addStep(step)).toBe('full');
});

test('drafts that cannot be read are set aside, not overwritten', () => {
  stored.set(frozen.key, '{"current":');
  addStep({ address: '/hilfen/split/' });
  expect([...stored.values()]).toContain('{"current":');
  expect(currentOf(readDrafts()).steps).toHaveLength(1);
});
