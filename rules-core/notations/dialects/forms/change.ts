// What became of a record. PICA has a code in 010 and the target in 682; MARC and Aleph have one 682 with a word.
import { TAG } from '../../../format/fields.ts';
import { EXTRA_CODE, type Field, type FieldData, FOREIGN } from '../../../record/model.ts';
import { nfc } from '../../../record/names.ts';
import type { WriteContext } from '../../notation.ts';
import { derive, slicePart, valuesOf } from '../common.ts';

export const REDIRECTED = 'Umlenkung';

const WORDS: Readonly<Record<string, string>> = {
  u: REDIRECTED,
  d: 'Loeschung',
  s: 'Aufspaltung-ohne-Umlenkung',
  p: 'Aufspaltung-mit-Umlenkung',
  g: 'Aufspaltung-mit-Teilumlenkung',
};

/** Takes a 682 whose subfields are read already. `wordCode` is the subfield of the word. */
export function readChange(field: Field, wordCode: string): Field[] {
  for (const subfield of field.subfields) {
    const word = subfield.writtenCode === wordCode ? nfc(subfield.value).replace('ö', 'oe') : undefined;
    const code = Object.keys(WORDS).find((key) => WORDS[key] === word);
    if (!code) continue;
    const change = derive(field, TAG.change, [{ ...slicePart(subfield, 'a', 0, subfield.value.length), value: code }]);
    subfield.code = EXTRA_CODE;
    const rest = field.subfields.filter((other) => other !== subfield);
    return rest.length > 0 ? [change, derive(field, code === 'u' ? TAG.redirect : FOREIGN, rest)] : [change];
  }
  return [field];
}

export function writeChange(field: FieldData, tag: string, wordCode: string, context: WriteContext): FieldData[] {
  return valuesOf(field, 'a').flatMap((code) => {
    const plain = code.replace(/^z(?=[ud]$)/, '');
    const value = Object.hasOwn(WORDS, plain) ? WORDS[plain] : undefined;
    if (!value) context.lose(`Der Änderungscode „${code}“ entfällt.`);
    else if (plain !== code) context.lose('Es entfällt die Angabe, dass ein Datensatz maschinell verkürzt ist.');
    return value ? { tag, subfields: [{ code: wordCode, value }] } : [];
  });
}
