import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { combineArticles } from './combine.ts';

const { document } = parseHTML(
  combineArticles(`<div>
    <article id="a" data-page="/a/">
      <h2 id="x">X</h2><button popovertarget="x"></button><button popovertarget="source"></button>
      <a href="#x"></a><a href="/b/#x"></a><a href="/b/"></a><a href="#uebungen"></a><a href="/c/#x"></a>
      <a href="#source"></a>
    </article>
    <article id="b" data-page="/b/">
      <h2 id="x">X</h2><div data-live><p id="menu" class="no-print"></p></div>
      <div class="heading"><h2 id="entscheidungshilfe">Hilfe</h2></div><p>Einleitung</p><div class="no-print">Feld</div>
    </article>
    <p id="source"></p></div>`),
);
const values = (name) => [...document.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name));

test('ids become unique, and what refers to them follows', () => {
  expect(values('id')).toEqual(['a', 'x--a', 'b', 'x--b', 'menu', 'source']);
  expect(values('popovertarget')).toEqual(['x--a', 'source']);
});

test('a link stays in the document where its target is there, and else leads to the page', () => {
  expect(values('href')).toEqual(['#x--a', '#x--b', '#b', '/a/#uebungen', '/c/#x', '#source']);
});

test('a decision aid goes with its heading and introduction', () => {
  expect(document.querySelector('#b').textContent.trim()).toBe('X');
});
