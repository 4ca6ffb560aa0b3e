import { expect, test } from 'vitest';
import { readAddress } from './address.ts';

test.each([
  [{}, 'http://localhost:4321', '/'],
  [{ BASE_PATH: 'gnd' }, 'http://localhost:4321', '/gnd/'],
  [{ BASE_PATH: '/a/b/', SITE_URL: 'https://example.org/' }, 'https://example.org', '/a/b/'],
  [{ SITE_URL: 'https://example.org/gnd' }, 'https://example.org', '/gnd/'],
])('reads %j', (env, site, base) => {
  expect(readAddress(env)).toEqual({ site, base });
});

test.each([
  [{ SITE_URL: 'example.org' }, /SITE_URL/],
  [{ BASE_PATH: 'https://example.org/gnd/' }, /BASE_PATH/],
  [{ BASE_PATH: '../gnd' }, /BASE_PATH/],
])('refuses %j', (env, message) => {
  expect(() => readAddress(env)).toThrow(message);
});
