import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { numberingsOf } from '../../names/normalised-name.ts';
import { spanInValue } from '../../record/model.ts';
import { quote } from '../../wording.ts';
import { numberedLevels } from './variant-numbers.ts';

const say = messages({
  twice: `Die Zählung „{text}“ steht im Namen und noch einmal in {mark}. In der normierten Form ist sie kein Teil des
    Namens.`,
});

/** A variant has its numbering both in the name and in $n. */
export const numberingRepeated: Rule = {
  id: 'numbering-repeated',
  topic: 'numbering',
  title: 'Zählung steht doppelt',
  severity: always('warning'),
  source: { guideline: 'zaehlungen', anchor: 'normierte-form' },
  today: { page: 'zaehlungen', anchor: 'n-in-410' },
  check({ body, spell, report }) {
    for (const { field, text, numbers } of numberedLevels(body)) {
      const [numbering] = numberingsOf([text]);
      if (!numbering?.rest || !numbers.includes(numbering.number)) continue;
      const { start, end, rest: value } = numbering;
      report({
        field,
        at: spanInValue(text, start, end),
        message: say.twice({ text: text.value.slice(start, end), mark: spell.mark(field.tag, 'n') }),
        fixes: () => [newValue(text, value, { title: `Auf ${quote(value)} kürzen` })],
      });
    }
  },
};
