import { always, messages, newValue, type ProposedFix, type Rule } from '../../engine/rule.ts';
import { type Subfield, spanInValue } from '../../record/model.ts';
import { isWording } from './damage.ts';
import { matchesIn } from './matches.ts';

const say = messages({
  open: 'Das Zeichen {sign} wird nicht geschlossen. Ergänzen Sie sein Gegenstück oder entfernen Sie es.',
  alone: 'Zum Zeichen {sign} fehlt das Gegenstück. Ergänzen Sie es oder entfernen Sie das Zeichen.',
});

const [OPENING, CLOSING] = ['([{<', ')]}>'];
const CLOSING_QUOTE: Readonly<Record<string, string>> = { '„': '“', '“': '”', '"': '"', '«': '»', '»': '«' };

/** Within a word, `"` is a hard sign or a Hebrew abbreviation. */
const QUOTES = /[„“”«»]|(?<![\p{L}\p{M}])"|"(?!\p{L})/gu;
/** „1) … b) …“ counts, and „< 1900“ or „->“ encloses nothing. */
const NO_BRACKET = /(?:^|[\s;,])(?:\d{1,2}\.?|[a-z])\)$|[ -]>$/;

function loneBracket(value: string, isName: boolean): number | undefined {
  const open: number[] = [];
  for (const { 0: sign, index } of matchesIn(value, isName ? /[()[\]{}>]|<(?! )/g : /[()[\]{}]/g)) {
    if (OPENING.includes(sign)) open.push(index);
    else if (value[open.at(-1) ?? -1] === OPENING[CLOSING.indexOf(sign)]) open.pop();
    else if (!NO_BRACKET.test(value.slice(Math.max(index - 4, 0), index + 1))) return open.at(-1) ?? index;
  }
  return open[0];
}

/** Languages pair their quotation marks in every way, so only their number counts. `12"` is a measure. */
function loneQuote(value: string): number | undefined {
  const quotes = matchesIn(value, QUOTES);
  const last = quotes.length % 2 === 1 && !/(?<![\d„“"])\d{1,2}"/.test(value) && quotes.at(-1);
  return last ? last.index : undefined;
}

function fixesFor(subfield: Subfield, at: number, closing: string | undefined): ProposedFix[] {
  const { value } = subfield;
  const without = (value.slice(0, at) + value.slice(at + 1)).replace(/ {2,}/g, ' ').trim();
  const closes = closing && /\p{L}|\d/u.test(value.slice(at)) && !/[)\]}>]/.test(value.slice(at));
  return [
    ...(closes ? [newValue(subfield, value + closing, { title: `Am Ende mit ${closing} schließen` })] : []),
    ...(without ? [newValue(subfield, without, { title: `${value[at]} entfernen` })] : []),
  ];
}

/** A bracket or a quotation mark has no partner in its subfield. */
export const unpairedBracket: Rule = {
  id: 'unpaired-bracket',
  topic: 'format',
  title: 'Klammer oder Anführungszeichen ohne Gegenstück',
  severity: always('warning'),
  source: 'format',
  visits: isWording,
  matching: /[()[\]{}<>„“”«»"]/,
  checkValue({ report }, { field, subfield, row }) {
    const { value } = subfield;
    const isName = row?.kind === 'name';
    const at = loneBracket(value, isName) ?? loneQuote(value);
    if (at === undefined) return;
    const sign = value.charAt(at);
    const opensQuote = !/[^\s(]/.test(value.charAt(at - 1));
    const closing = CLOSING[OPENING.indexOf(sign)] ?? (opensQuote ? CLOSING_QUOTE[sign] : undefined);
    report({
      field,
      at: spanInValue(subfield, at, at + 1),
      message: (closing ? say.open : say.alone)({ sign }),
      ...(!isName && { atMost: 'info' }),
      fixes: () => fixesFor(subfield, at, closing),
    });
  },
};
