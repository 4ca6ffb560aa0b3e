import { expect, test } from 'vitest';
import { readPage } from './built-pages.ts';
import { findUnlisted, findVanished } from './public-addresses.ts';

const html =
  '<html><body><main><h2 id="h">H</h2><span class="norm" id="n"></span>' +
  '<input id="i"><h2 id="buchstabe-q">Q</h2></main></body></html>';
const site = { pages: [readPage('/a/', html), readPage('/404.html', html)], files: new Set() };

test('offers pages, sections and sentences for the list, but no controls or register letters', () => {
  expect(findUnlisted(site, ['/a/#h'])).toEqual(['/a/', '/a/#n']);
});

test('misses a listed page or anchor', () => {
  expect(findVanished(site, ['/a/', '/a/#n', '/a/#i', '/a/#gone', '/b/'])).toEqual(['/a/#gone', '/b/']);
});
