import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { institutionStore, rememberInstitution } from './institution.ts';
import { useFakeStorage } from './testing/fake-storage.ts';

useFakeStorage();

test('no level is preset', () => {
  expect(institutionStore.get()).toBeUndefined();
});

test('what version 1 stored still opens, and a new level keeps the subset', () => {
  localStorage.setItem('gnd-regeln:einrichtung:v1', readFileSync('tests/fixtures/institution-v1.json', 'utf8'));
  expect(institutionStore.get()).toEqual({ level: '3', subset: 'f;s' });
  rememberInstitution({ level: '1' });
  expect(institutionStore.get()).toEqual({ level: '1', subset: 'f;s' });
});
