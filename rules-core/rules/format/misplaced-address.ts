import { always, messages, type Rule } from '../../engine/rule.ts';
import { subfieldIn, TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { rewriteField } from '../../record/build.ts';
import { spanInValue } from '../../record/model.ts';
import { isWording } from './damage.ts';

const say = messages({
  inText: 'Eine Internetadresse gehört in {mark}. Davor steht, was die Quelle ist, etwa „Homepage“.',
  inName: 'Eine Internetadresse ist kein Name. Als Quelle steht sie in Feld {tag}, in {mark}.',
});

const ADDRESS = /(?<![^\s:,(])(?:(?:https?|ftp):\/\/|www\.)[^\s)]+|^[a-z][a-z\d.-]+\.[a-z]{2,}\/\S*$/;

/** An address stands in a name, or in the text of a field that has a subfield for it. */
export const misplacedAddress: Rule = {
  id: 'misplaced-address',
  topic: 'format',
  title: 'Internetadresse am falschen Ort',
  severity: always('warning'),
  source: { today: 'datensatz', anchor: 'feld-670' },
  visits: isWording,
  matching: /:\/\/|www\.|\.[a-z]{2,6}\//,
  checkValue({ spell, report }, { field, info, subfield, row }) {
    const { value } = subfield;
    const { 0: address = '', index = 0 } = ADDRESS.exec(value) ?? {};
    const at = spanInValue(subfield, index, index + address.length);
    const hasScheme = address.includes('://');
    const mark = spell.mark(TAG.source, SUB.address.code);
    if (row?.kind === 'name') {
      // A body may be called „www.example.org“.
      if (hasScheme) report({ field, at, message: say.inName({ tag: spell.tag(TAG.source), mark }) });
      return;
    }
    // A history may mention an address; a source gives one.
    const isAll = address === value;
    if (!address || subfieldIn(info, SUB.address.code) !== SUB.address || !(isAll || info.tag === TAG.source)) return;
    const before = value.slice(0, index).replace(/(?<![\s:,;])[\s:,;]+$/, '');
    const parts = [
      ...(before ? [{ code: subfield.code, value: before }] : []),
      { code: SUB.address.code, value: hasScheme ? address : `https://${address}` },
    ];
    report({
      field,
      at,
      ...(!isAll && { atMost: 'info' }),
      message: say.inText({ mark }),
      fixes: () =>
        value.endsWith(address)
          ? [{ title: `In ${mark} verschieben`, changes: [rewriteField(field, subfield, parts)] }]
          : [],
    });
  },
};
