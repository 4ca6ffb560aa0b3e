import { always, messages, newValue, ofKind, type Rule } from '../../engine/rule.ts';

const say = messages({
  doubled: '„{address}“ hat einen doppelten Anfang. Löschen Sie den ersten.',
  invalid: '„{address}“ ist keine gültige Adresse. Prüfen Sie sie auf Leerzeichen und Tippfehler.',
  incomplete: '„{address}“ ist keine vollständige Adresse. Sie muss mit http://, https:// oder ftp:// beginnen.',
});

const SCHEME = /^(?:https?|ftp):\/\/[^\s/]/i;
/** What nearly all addresses are: one scheme, a host of names joined by stops, and no blank. */
const SOUND = /^(?:https?|ftp):\/\/(?:[^\s/.,;()?#]+\.)+(?!\w*https?:)[^\s/.,;()?#]+(?:[/?#]\S*)?(?<![,;])$/i;
const DOUBLED_SCHEME = /^https?:\/\/(?=https?:\/\/\S)/i;
const MISTYPED_SCHEME = /^h?t{1,3}p(s?)[:;/\\\s]+(?=\w)/i;
const HOST = /^[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?:[/?#]\S*)?$/i;

const TRAILING = /(?<=[\w/])[,;.]$/;

function mended(address: string): string | undefined {
  if (SCHEME.test(address)) return DOUBLED_SCHEME.test(address) ? address.replace(DOUBLED_SCHEME, '') : undefined;
  if (MISTYPED_SCHEME.test(address)) return address.replace(MISTYPED_SCHEME, 'http$1://');
  return HOST.test(address) ? `https://${address}` : undefined;
}

function faultOf(address: string): string {
  if (DOUBLED_SCHEME.test(address)) return say.doubled({ address });
  return (SCHEME.test(address) ? say.invalid : say.incomplete)({ address });
}

/** An address does not start as the DNB's system demands, or cannot be one. */
export const malformedAddress: Rule = {
  id: 'malformed-address',
  topic: 'format',
  title: 'Internetadresse unvollständig',
  severity: always('warning'),
  source: 'format',
  visits: ofKind('address'),
  checkValue({ report }, { field, subfield }) {
    if (SOUND.test(subfield.value)) return;
    report({
      field,
      subfield,
      message: faultOf(subfield.value),
      fixes() {
        const shorter = subfield.value.replace(TRAILING, '');
        if (SOUND.test(shorter)) return [newValue(subfield, shorter, { title: 'Satzzeichen entfernen' })];
        const value = mended(subfield.value);
        return value ? [newValue(subfield, value, { title: `Mit ${value.split('//')[0]}// beginnen` })] : [];
      },
    });
  },
};
