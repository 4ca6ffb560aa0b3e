// Taking a superior's name out of a body's name („herauslösen“ in K12).
import { withoutFilingMarks } from '../../record/filing.ts';
import { LONGEST_NAME, looseText, nfc } from '../../record/names.ts';

const LETTER = /[\p{L}\p{N}]/u;
const JOINERS = new Set(
  'der des die das dem im in am an beim bei zu zur zum von vom of the at de du la l d'.split(' '),
);
const GAP = /[\s,:;/–'’-]/;

/** Drops separators, and then joining words, from the start or the end of a text. */
function withoutJoiners(text: string, side: 'start' | 'end'): string {
  const pieces = text.split(new RegExp(`(${GAP.source})`));
  if (side === 'start') pieces.reverse();
  const drops = (piece: string): boolean => piece === '' || GAP.test(piece) || JOINERS.has(piece);
  while (pieces.length > 0 && drops(pieces.at(-1) ?? '')) pieces.pop();
  return (side === 'start' ? pieces.reverse() : pieces).join('');
}

/** What is left of a name without its superior's whole name, which may be nothing; undefined if it does not hold that name. */
export function withoutSuperior(name: string, superior: string): string | undefined {
  if (Math.max(name.length, superior.length) > LONGEST_NAME) return undefined;
  const [loose, sought] = [looseText(name), looseText(superior)];
  if (!sought || !loose.includes(sought)) return undefined;
  const text = nfc(withoutFilingMarks(name));
  // Offsets carry over only where lower case keeps the length, which it does not for İ.
  if (text.length !== loose.length) return undefined;
  for (let start = loose.indexOf(sought); start >= 0; start = loose.indexOf(sought, start + sought.length)) {
    const after = start + sought.length;
    const genitive = loose.endsWith('des ', start) ? (/^e?s/.exec(loose.slice(after, after + 2))?.[0].length ?? 0) : 0;
    if (LETTER.test(text[start - 1] ?? '') || LETTER.test(text[after + genitive] ?? '')) continue;
    const head = withoutJoiners(text.slice(0, start), 'end');
    const tail = text.slice(after + genitive);
    const rest = (head ? head + tail : withoutJoiners(tail, 'start')).replace(/ ?\(\s?\)/, '').trim();
    return rest.charAt(0).toUpperCase() + rest.slice(1);
  }
  return undefined;
}
