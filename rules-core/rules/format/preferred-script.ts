import { messages, ofKind, onlyRda, type Rule } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { NOT_LATIN } from '../../format/scripts.ts';
import type { Subfield } from '../../record/model.ts';

const say = messages({
  notLatin: `Der bevorzugte Name steht in lateinischer Schrift. Tragen Sie hier die Umschrift ein und „{text}“ in Feld
    {tag}.`,
});

/** A single Greek letter is a symbol, and a word in two scripts is `mixed-script`'s. */
const isForeign = (word: string): boolean =>
  NOT_LATIN.test(word) && !/\p{sc=Latin}/u.test(word) && !/^\p{sc=Greek}$/u.test(word);

const hasForeignWord = ({ value }: Subfield): boolean => value.split(/[^\p{L}\p{M}]+/u).some(isForeign);

/** The preferred name has a word in another script than the Latin one. */
export const preferredScript: Rule = {
  id: 'preferred-script',
  topic: 'format',
  title: 'Bevorzugter Name nicht in lateinischer Schrift',
  severity: onlyRda('warning'),
  source: { today: 'bevorzugter-name', anchor: 'lateinische-schrift' },
  visits: ofKind('name'),
  matching: /[\u0370-\uffff]/,
  checkValue({ spell, report }, { field, subfield }) {
    if (field.tag !== TAG.preferredName || field.subfields.find(hasForeignWord) !== subfield) return;
    report({ field, subfield, message: say.notLatin({ text: subfield.value, tag: spell.tag(TAG.variant) }) });
  },
};
