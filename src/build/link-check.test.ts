import { expect, test } from 'vitest';
import { readPage } from './built-pages.ts';
import { findPageProblems } from './link-check.ts';

function problems(body, base = '/') {
  const pages = [readPage('/a/', `<html><body>${body}</body></html>`), readPage('/b/', '<h2 id="größe">B</h2>')];
  const files = new Set(['/a/index.html', '/b/index.html', '/favicon.svg']);
  return findPageProblems({ pages, files }, base).map(({ message }) => message);
}

test.each([
  '/b/',
  '../b/#größe',
  '/b/?q=x',
  '/b/#v=1',
  '/favicon.svg',
  'https://example.org/c/',
  'mailto:a@example.org',
])('accepts a link to %s', (link) => expect(problems(`<a href="${link}">x</a>`)).toEqual([]));

test.each([
  ['/c/', 'führt zu keiner Seite'],
  ['/b', 'braucht am Ende des Pfads einen Schrägstrich'],
  ['/b/#klein', 'nennt einen Anker, den es nicht gibt'],
  ['#größe', 'nennt einen Anker, den es nicht gibt'],
  ['/pruefregeln/no-such/', 'nennt eine Prüfregel, die es nicht gibt'],
  ['/%E4/', 'führt zu keiner Seite'],
])('refuses a link to %s', (link, fault) => {
  expect(problems(`<a href="${link}">x</a>`)).toEqual([`Der Link „${link}“ ${fault}.`]);
});

test('refuses a missing picture', () => {
  expect(problems('<img src="/x.png">')).toEqual(['Der Link „/x.png“ führt zu keiner Seite.']);
});

test('refuses a link that leaves out the base path', () => {
  expect(problems('<a href="/gnd/b/">x</a><a href="/b/">x</a>', '/gnd/')).toEqual([
    'Der Link „/b/“ liegt außerhalb von /gnd/.',
  ]);
});

test('reports a repeated id once', () => {
  expect(problems('<p id="x"></p>'.repeat(3))).toEqual(['Der Anker „x“ kommt auf der Seite mehrmals vor.']);
});
