import { always, messages, newValue, ofKind, type Rule } from '../../engine/rule.ts';
import { spanInValue } from '../../record/model.ts';

const say = messages({
  blanks: 'Der Name enthält mehrere Leerzeichen hintereinander. Eines genügt.',
});

/** A name holds two blanks in a row. */
export const doubleBlank: Rule = {
  id: 'double-blank',
  topic: 'format',
  title: 'Doppeltes Leerzeichen',
  severity: always('info'),
  source: 'format',
  safeFix: 'in jedem Namen',
  visits: ofKind('name'),
  matching: / {2}/,
  checkValue({ report }, { field, subfield }) {
    const at = subfield.value.indexOf('  ');

    const value = subfield.value.replace(/ {2,}/g, ' ');
    report({
      field,
      at: spanInValue(subfield, at, at + 2),
      message: say.blanks,
      fixes: () => [newValue(subfield, value, { title: 'Auf ein Leerzeichen kürzen', safe: true })],
    });
  },
};
