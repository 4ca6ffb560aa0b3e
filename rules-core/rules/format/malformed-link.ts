import { always, messages, newValue, type Rule, type RuleContext } from '../../engine/rule.ts';
import { holdsLink, TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { editDistance } from '../../names/distance.ts';
import { rewriteField } from '../../record/build.ts';
import { GND_PREFIX, isPlaceholder, numberFault } from '../../record/gnd-number.ts';
import { EXTRA_CODE, type Field, FOREIGN, type Subfield, subfieldOf } from '../../record/model.ts';

const say = messages({
  inName: '„{number}“ wird als Teil des Namens gelesen. Eine Verknüpfung sieht hier so aus: {mark}',
  secondLink: `Das Feld ist schon verknüpft; „{number}“ wird als Teil des Namens gelesen. Jede Verknüpfung braucht ein
    eigenes Feld.`,
  wrongPrefix: 'Vor der Nummer steht „{prefix}“ statt {wanted}. So gilt sie nicht als GND-Nummer.',
  noPrefix: 'Vor der Nummer fehlt {wanted}. So gilt sie nicht als GND-Nummer.',
});

const NUMBER_IN_NAME = /^(?:!?(\d{8,10}[\dXx]|\.{3})!|(\d{8,10}[\dX])(?=\s?\p{L}))\s*(.*)/u;
const NUMBER_AFTER_NAME = /^(.*\S)\s*!(\d{8,10}[\dXx]|\.{3})!$/;
const GND_NUMBER_IN_NAME = /^\(DE-588\)\s?[\d.][\dX.-]*/;
const PREFIXED = /^(.{0,12}?)\s*(\d{1,8}-[\dX]|\d{8,10}[\dX]|\.{3})$/;
/** The files from which the GND was made. */
const OLD_PREFIX = /^\(DE-588[abc]\)$/;

function linkIn(text: string): { idn: string; name: string } | undefined {
  const [, before, last] = (text.endsWith('!') && NUMBER_AFTER_NAME.exec(text)) || [];
  if (before && last) return { idn: last, name: before };
  const [, closed, bare, name = ''] = NUMBER_IN_NAME.exec(text) ?? [];
  const idn = closed ?? (bare && !numberFault(bare) ? bare : undefined);
  return idn ? { idn, name } : undefined;
}

/** A name holds what was meant as its link. */
function checkName({ spell, report }: RuleContext, field: Field, subfield: Subfield): void {
  const link = linkIn(subfield.value);
  const number = link?.idn ?? GND_NUMBER_IN_NAME.exec(subfield.value)?.[0];
  if (!number) return;
  const mark = spell.link(field.tag);
  report({
    field,
    subfield,
    misreads: true,
    message: say.inName({ number, mark }),
    fixes() {
      // Where links are GND numbers, the IDN would be lost.
      if (!link || mark.includes(GND_PREFIX)) return [];
      const subfields = [{ code: LINK.idn, value: link.idn }, ...(link.name ? [{ code: 'a', value: link.name }] : [])];
      return [{ title: 'Als Verknüpfung schreiben', changes: [rewriteField(field, subfield, subfields)] }];
    },
  });
}

/** What follows a link is the name of its target, which starts with no further link. */
function checkSecondLink({ report }: RuleContext, field: Field, subfield: Subfield, idn: string): void {
  const link = subfield.value.includes('!') && linkIn(subfield.value);
  if (!link) return;
  report({
    field,
    subfield,
    misreads: true,
    message: say.secondLink({ number: link.idn }),
    fixes: () =>
      link.idn === idn && link.name ? [newValue(subfield, link.name, { title: 'Doppelte Verknüpfung entfernen' })] : [],
  });
}

/** A number whose prefix is missing, or is nearly the GND's. */
function checkPrefix({ report }: RuleContext, field: Field, subfield: Subfield): void {
  const [, prefix, number] = PREFIXED.exec(subfield.value) ?? [];
  if (prefix === undefined || !number || OLD_PREFIX.test(prefix)) return;
  if (prefix !== '' && numberFault(number) && !isPlaceholder(number)) return;
  const signs = prefix.toUpperCase().replace(/\W/g, '');
  // Without a hyphen, a bare number may be any system's.
  if (prefix === '' ? !number.includes('-') : signs !== 'GND' && editDistance(signs, 'DE588') > 1) return;

  report({
    field,
    subfield,
    misreads: true,
    message: (prefix ? say.wrongPrefix : say.noPrefix)({ prefix, wanted: GND_PREFIX }),
    fixes: () => [newValue(subfield, GND_PREFIX + number, { title: `${GND_PREFIX} schreiben` })],
  });
}

function checkLink(context: RuleContext, field: Field): void {
  const link = subfieldOf(field, LINK.gnd);
  if (link) {
    // Aleph's $9 is a link whatever stands before the number.
    const lacksPrefix = link.writtenCode === '9' && link.value === link.writtenValue;
    if (lacksPrefix || link.value.startsWith('(')) checkPrefix(context, field, link);
    return;
  }
  const idn = subfieldOf(field, LINK.idn);
  for (const subfield of field.subfields) {
    if (subfield.code === EXTRA_CODE) checkPrefix(context, field, subfield);
    else if (subfield.code !== 'a') continue;
    else if (idn) checkSecondLink(context, field, subfield, idn.value);
    else checkName(context, field, subfield);
  }
}

/** What was meant as a link, or as the record's number, is not read as one. */
export const malformedLink: Rule = {
  id: 'malformed-link',
  topic: 'format',
  title: 'Verknüpfung falsch geschrieben',
  severity: always('warning'),
  source: 'format',
  check(context) {
    const { body, spell } = context;
    for (const { field, info } of body.fields) if (holdsLink(info)) checkLink(context, field);
    if (body.id !== undefined) return;
    for (const field of body.record.fields) {
      const number = field.tag === FOREIGN && field.writtenTag === spell.tag(TAG.number) && subfieldOf(field, 'a');
      if (number) checkPrefix(context, field, number);
    }
  },
};
