import { always, messages, type Rule } from '../../engine/rule.ts';
import { CONTINUATION, decodedAgain } from '../../record/misencoded.ts';
import { type Damage, inName, isWordingOrAddress, reportingFirst } from './damage.ts';

const say = messages({
  twice: '„{text}“ entsteht, wenn ein Text im falschen Zeichensatz gelesen wird. Stellen Sie das Zeichen wieder her.',
  escaped: '„{text}“ ist die Umschreibung eines Zeichens. Schreiben Sie das Zeichen selbst.',
  detached: 'In „{text}“ steht der Akzent neben dem Buchstaben.',
  lost: 'In „{text}“ ist wohl ein Zeichen verloren gegangen. Sehen Sie in der Quelle nach.',
});

/** One character of two or three bytes. In decomposed text its first byte is a letter with an accent. */
const ONE = `(?:(?:[Â-Û]|[A-Z][\u0300-\u0327])${CONTINUATION}|(?:[à-ï]|[a-i][\u0300-\u0327])${CONTINUATION}{2})`;
const restored = (text: string): string | undefined => decodedAgain(text.normalize());

/** A word may end in a letter with an accent and a quotation mark: „CAFÉ“, „IRMÃ“, „café…“. */
function isEncodedTwice({ 0: text, index, input }: RegExpExecArray): boolean {
  const meant = restored(text);
  if (meant === undefined) return false;
  if (meant.length > 1 || /^(?:â[€‚„\x80-\x84]|á[¸-»]|ï[»¿¬])/.test(text.normalize())) return true;
  const [before, after] = [input.charAt(index - 1), input.charAt(index + text.length)];
  const endsCapitals = /\p{Lu}/u.test(before) && /[\xa0®«»‘’“”‹›…–—™\x9c]$/.test(text);
  return /^[Â-ÅÈÊÌ]/.test(text.normalize()) && (/\p{Ll}/u.test(after) || !endsCapitals) && before !== '\x98';
}

/** Text that was encoded three times needs a second round. */
function unwrapped(text: string): string | undefined {
  const once = restored(text);
  return once?.replace(new RegExp(`^[ÂÃÄÅâ]${CONTINUATION}+$`), (inner) => restored(inner) ?? inner);
}

const title = 'Zeichen wiederherstellen';

const KINDS: readonly Damage[] = [
  { pattern: new RegExp(`${ONE}+`, 'g'), holds: isEncodedTwice, message: say.twice, mend: { title, to: unwrapped } },
  {
    // A note may quote an address.
    pattern: /(?:[%=][CDE][\dA-F](?:[%=][89AB][\dA-F]){1,2})+|%20/g,
    holds: ({ input }) => !input.includes('/'),
    message: say.escaped,
    mend: {
      title,
      to: (text) => decodedAgain(text.replace(/.(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))),
    },
  },
  {
    pattern: /\\u[\da-fA-F]{4}/g,
    message: say.escaped,
    mend: { title, to: (text) => String.fromCharCode(Number.parseInt(text.slice(2), 16)) },
  },
  {
    pattern: /¨ ?[aouAOU]|[aouAOU] ?¨(?![aou])/g,
    message: say.detached,
    mend: { title, to: (text) => `${text.replace(/[ ¨]/g, '')}\u0308`.normalize() },
  },
  { pattern: /(?<!\S)\S{0,40}?(?:\ufffd|√[§∂ºüÑñú©]|\p{Ll}Ã)\S{0,30}|\ufffd/gu, message: say.lost },
  {
    pattern: /(?<![\p{L}?])\p{L}*\?{1,2}\p{Ll}+/gu,
    holds: (match, value) => inName(match, value) || !/[/=]/.test(match.input),
    message: say.lost,
  },
];

const SUSPECT = new RegExp(String.raw`[Â-ï\u0300-\u0327]${CONTINUATION}|[Ã¨\ufffd√\\]|[%=][CDE]\w[%=]|%20|\?[a-zß-ÿ]`);

/** A character did not survive the way from one program to another. */
export const misencodedText: Rule = {
  id: 'misencoded-text',
  topic: 'format',
  title: 'Zeichen falsch codiert',
  severity: always('warning'),
  source: 'format',
  visits: isWordingOrAddress,
  matching: new RegExp(String.raw`${CONTINUATION}|[Ã\ufffd√\\%=?]`),
  checkValue: reportingFirst(KINDS, { isSuspect: (text) => SUSPECT.test(text), misreads: true }),
};
