import { expect, test } from 'vitest';
import { extractScripts } from './external-scripts.ts';

test('moves inline scripts to files, in their order and with their type', () => {
  const { html, scripts } = extractScripts('<script>a<b</script><p><script type="module">c\n</script>', '/gnd/');
  const [first, second] = scripts.keys();
  expect([...scripts.values()]).toEqual(['a<b', 'c\n']);
  expect(html).toBe(`<script src="/gnd/${first}"></script><p><script type="module" src="/gnd/${second}"></script>`);
});

test.each([
  '<script src="/a.js"></script>',
  '<script type="application/json">{}</script>',
  '<p title="<script>a</script>">',
])('leaves %s alone', (html) => {
  expect(extractScripts(html, '/')).toEqual({ html, scripts: new Map() });
});
