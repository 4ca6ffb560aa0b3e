import { expect, test } from 'vitest';
import { extractPassage } from './passage.ts';

const page = `
  <div class="heading"><h2 id="eins">Eins</h2></div>
  <p>Vorweg &lt;1&gt;. <span class="norm"
    id="a">Siehe <a href="#b">unten</a>.<a class="norm-link" href="#a"></a></span></p>
  <div class="heading"><h3 id="zwei">Zwei</h3></div>
  <p><span class="norm" id="b">Es gilt:</span></p><ul><li><span id="c">dies</span></li></ul>`;

test('quotes a sentence after its context, without its control and with links that still lead to the guideline', () => {
  expect(extractPassage(page, 'a', '/r/')).toEqual({
    html:
      '<p><span class="muted">Vorweg &lt;1&gt;. </span>' +
      '<span data-cited>Siehe <a href="/r/#b">unten</a>.</span></p>',
    section: 'Eins',
  });
});

test('adds the list that a colon announces, without its ids', () => {
  expect(extractPassage(page, 'b', '/r/')).toEqual({
    html: '<p><span data-cited>Es gilt:</span></p><ul><li><span>dies</span></li></ul>',
    section: 'Zwei',
  });
});

test('quotes the first paragraph of a section', () => {
  expect(extractPassage(page, 'eins', '/r/').html).toMatch(/^<p>Vorweg/);
});

test('finds nothing at an unknown anchor', () => {
  expect(extractPassage(page, 'x', '/r/')).toBeUndefined();
});
