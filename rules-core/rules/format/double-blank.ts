import { spanInValue } from '../../engine/body.ts';
import { always, type Rule } from '../../engine/rule.ts';

/** A name holds two blanks in a row. */
export const doubleBlank: Rule = {
  id: 'double-blank',
  topic: 'format',
  title: 'Doppeltes Leerzeichen',
  severity: always('info'),
  source: 'format',
  safeFix: 'in jedem Namen',
  watches: { pattern: / {2}/, in: 'names' },
  check({ sightings, report }) {
    for (const { field, subfield } of sightings) {
      const at = subfield.value.indexOf('  ');

      const value = subfield.value.replace(/ {2,}/g, ' ');
      report({
        field,
        at: spanInValue(subfield, at, at + 2),
        message: 'Der Name enthält mehrere Leerzeichen hintereinander. Eines genügt.',
        fixes: () => [
          { title: 'Auf ein Leerzeichen kürzen', safe: true, changes: [{ kind: 'set-value', subfield, value }] },
        ],
      });
    }
  },
};
