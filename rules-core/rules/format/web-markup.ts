import { always, messages, type Rule } from '../../engine/rule.ts';
import { type Damage, inName, isWordingOrAddress, reportingFirst } from './damage.ts';

const say = messages({
  entity: '„{text}“ stammt aus dem Quelltext einer Webseite. Schreiben Sie das Zeichen selbst.',
  markup: '„{text}“ ist eine Auszeichnung aus einer Webseite und gehört nicht zum Text.',
  footnote: '„{text}“ sieht aus wie eine mitkopierte Fußnote. Entfernen Sie sie, wenn sie nicht zum Namen gehört.',
});

/** The entities of HTML that names and notes bring along, but for letters with an accent. */
// biome-ignore format: a table
const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', thinsp: ' ', shy: '', ndash: '–', mdash: '—',
  bdquo: '„', ldquo: '“', rdquo: '”', lsquo: '‘', rsquo: '’', laquo: '«', raquo: '»', hellip: '…', middot: '·',
  szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', oslash: 'ø', Oslash: 'Ø', sect: '§', copy: '©', reg: '®', euro: '€',
};
// biome-ignore format: a table
const ACCENTS: Readonly<Record<string, string>> = {
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', ring: '\u030a', caron: '\u030c',
  cedil: '\u0327',
};
const NAMED = `${Object.keys(ENTITIES).join('|')}|[A-Za-z](?:${Object.keys(ACCENTS).join('|')})`;
const TAGS = 'a|b|i|u|p|br|em|strong|span|div|su[bp]|li|t[dr]|h[1-6]|font|small|abbr|img|wbr|ref|title';

function characterOf(entity: string): string | undefined {
  const name = entity.replace(/^&(?:amp;(?=.))*|;$/g, '');
  if (name[0] !== '#') return ENTITIES[name] ?? `${name[0]}${ACCENTS[name.slice(1)]}`.normalize();
  const number = Number(`0${name.slice(1)}`);
  // Control characters and halves of a character are nothing to write.
  const character = number <= 0x10ffff ? String.fromCodePoint(number) : '\0';
  return /\p{C}/u.test(character) ? undefined : character.replace(/\s/, ' ');
}

const KINDS: readonly Damage[] = [
  {
    pattern: new RegExp(String.raw`&(?:amp;){0,3}(?:${NAMED}|#\d{1,7}|#[xX][\da-fA-F]{1,6});`, 'g'),
    message: say.entity,
    mend: { title: 'Durch das Zeichen ersetzen', to: characterOf },
  },
  {
    // The GKD's `<I>` and Aleph's `<<a>>` are no tags.
    pattern: new RegExp(String.raw`(?<!<)</?(?:${TAGS}|BR)(?: [\w-]+=[^<>]{0,300})? ?/?>|\*\*|\[\[|\]\]`, 'g'),
    holds: ({ 0: text, input }) => text.includes('<') || /\*\*\S.{0,300}\*\*|\[\[.{1,300}\]\]/.test(input),
    message: say.markup,
    mend: { title: 'Auszeichnung entfernen', to: (tag) => (/^<\/?(?:br|p|div|li|td)\b/i.test(tag) ? ' ' : '') },
  },
  {
    pattern: /(?<=[^\s\d])\[\d{1,3}\]/g,
    holds: inName,
    atMost: 'info',
    message: say.footnote,
    mend: { title: 'Fußnote entfernen', to: () => '' },
  },
];

/** Entities and tags were copied from a web page along with the text. */
export const webMarkup: Rule = {
  id: 'web-markup',
  topic: 'format',
  title: 'Rest einer Webseite',
  severity: always('warning'),
  source: 'format',
  visits: isWordingOrAddress,
  matching: /[<*[]|&[^ ]/,
  checkValue: reportingFirst(KINDS, { misreads: true }),
};
