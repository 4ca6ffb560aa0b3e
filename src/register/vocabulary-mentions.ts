import { FIELD_ROWS, type Row, SUBFIELD_ROWS } from '../formats/tables.ts';
import type { Headword, Mention } from './entry.ts';
import { otherForm, term, VOCABULARY } from './headwords.ts';

/** A tag or a mark that stands alone; not PICA+, which nobody types, nor `$$9 v:`. */
const LOOKED_UP = /^(?:\d{3}|\$\w)$/;

function formReferences({ anchor, key, forms }: Row): Mention[] {
  const see = VOCABULARY.get(anchor);
  return forms.flatMap(({ notation, written }) => {
    if (!see || !written || written === key || !LOOKED_UP.test(written)) return [];
    const headword = otherForm(written, `in ${notation}`);
    // Under a number that PICA3 has too, a reference would read as a statement about that field.
    return VOCABULARY.has(headword.anchor) ? [] : { headword, see };
  });
}

function withMeaning(headword: Headword): Mention[] {
  return [{ headword }, { headword: term(headword.meaning ?? headword.label), see: headword }];
}

export function vocabularyMentions(): Mention[] {
  return [
    ...[...VOCABULARY.values()].flatMap(withMeaning),
    ...[...FIELD_ROWS, ...SUBFIELD_ROWS].flatMap(formReferences),
  ];
}
