import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { viewIn } from '../components/editor/written-text.ts';
import { triedSource } from '../components/example/apply-try.ts';
import { sourceOf } from '../components/example/example.ts';
import { checkText } from '../rules-core/check.ts';
import { applyEdits, LINE_NOTATION_IDS } from '../rules-core/entries/records.ts';
import { sitemapPaths } from './support/pages.ts';

const examples = sitemapPaths()
  .filter((path) => /^\/(richtlinien|heute|pruefregeln)\/./.test(path))
  .flatMap((path) => [
    ...parseHTML(readFileSync(`dist${path}index.html`, 'utf8')).document.querySelectorAll('[data-live]'),
  ])
  .map((root) => JSON.parse(root.getAttribute('data-live')).example);

/** The fixes of these rules are there to remove a field: an empty one, or one whose words are not the record's own. */
const REMOVING = ['empty-subfield', 'template-text', 'top-organ-note'];

const linesOf = (text) => text.split('\n').filter(Boolean);
const wordsOf = (line) => line.replace(/^\d{3}( [\d#_]{2}(?= ))?|\$+\w/g, ' ').match(/[\p{L}\d]+/gu) ?? [];

/** The lines that are gone without their words standing in another, but for one that the finding marks and the fix rewrites. */
function lostLines(before, after, finding) {
  const marked = before.slice(before.lastIndexOf('\n', finding.from) + 1).split('\n')[0];
  const isRewritten = REMOVING.includes(finding.rule) || linesOf(after).length >= linesOf(before).length;
  const isKept = (line) => linesOf(after).some((other) => wordsOf(line).every((word) => wordsOf(other).includes(word)));
  return linesOf(before).filter((line) => !isKept(line) && !(line === marked && isRewritten));
}

const findingsIn = (text, notation, profile) =>
  checkText(text, notation, { profile }).records.flatMap(({ findings }) => findings);

/** Errors, and a name that stands twice: the next fix would delete it. */
const harmIn = (findings) =>
  findings.filter(({ rule, severity }) => severity === 'error' || rule === 'duplicate-name').map(({ rule }) => rule);

test('no fix of an example or of its tries, in any notation, loses a field or brings an error', () => {
  const faults = [];
  let applied = 0;
  for (const example of examples) {
    for (const source of [sourceOf(example), ...example.tries.map((attempt) => triedSource(example, attempt))]) {
      for (const { text, notation } of LINE_NOTATION_IDS.map((id) => viewIn(source, id))) {
        const findings = findingsIn(text, notation, example.profile);
        for (const finding of findings) {
          for (const { title, edits } of finding.fixes) {
            const after = applyEdits(text, edits);
            const known = harmIn(findings);
            const isKnown = (rule) => known.includes(rule) && known.splice(known.indexOf(rule), 1).length > 0;
            const fresh = harmIn(findingsIn(after, notation, example.profile)).filter((rule) => !isKnown(rule));
            const harm = [...fresh, ...lostLines(text, after, finding)];
            faults.push(...harm.map((what) => `${example.id} in ${notation.id}, „${title}“: ${what}`));
            applied += 1;
          }
        }
      }
    }
  }
  console.log(`${applied} fixes of ${examples.length} examples`);
  expect(applied).toBeGreaterThan(400);
  expect(faults).toEqual([]);
});
