// How feedback speaks of the trainee's text. It names what kind of thing is amiss, never the solution.
import { holdsName, TAG } from '../format/fields.ts';
import { withoutFilingMarks } from '../record/filing.ts';
import { shortened } from '../wording.ts';
import { isNote, type Statement } from './statements.ts';

const LONGEST_NOTE = 40;
const LONGEST_NAME = 120;

/** Unlike `quote`, it keeps the filing marks, which may be the fault. */
export const quoteTyped = (typed: string): string => `„${shortened(typed, LONGEST_NAME)}“`;

export function mention(given: Statement): string {
  const text = given.typed;
  const short =
    isNote(given.tag) && text.length > LONGEST_NOTE
      ? `${text.slice(0, LONGEST_NOTE + 1).replace(/ \S*$/, '')} …`
      : text;
  return short ? `${quoteTyped(short)} in Feld ${given.field.writtenTag}` : `Feld ${given.field.writtenTag}`;
}

/** Where two names that are not equal differ. */
function differenceOf(wanted: Statement, given: Statement): string {
  const values = ({ subject }: Statement, codes: string): string =>
    subject.flatMap(({ code, value }) => (codes.includes(code) ? withoutFilingMarks(value) : [])).join('‖');
  const codes = ({ subject }: Statement): string => subject.map(({ code }) => code).join();
  if (values(given, 'a').includes('@') && !values(wanted, 'a').includes('@')) return 'die Nichtsortierzeichen';
  if (wanted.codes.some((code) => given.words.includes(code))) return 'das Unterfeld: Der Code steht noch im Namen';
  if (values(wanted, 'n') !== values(given, 'n')) return 'die Zählung';
  if (wanted.words.toSorted().join() === given.words.toSorted().join()) {
    if (codes(wanted) !== codes(given)) return 'die Aufteilung auf die Unterfelder';
    return wanted.words.join() === given.words.join() ? 'Großschreibung und Satzzeichen' : 'die Reihenfolge';
  }
  if (values(wanted, 'abx') === values(given, 'abx')) return 'den Zusatz';
  return codes(wanted) === codes(given) ? 'den Wortlaut' : 'den Wortlaut und die Unterfelder';
}

export function otherSubject(wanted: Statement, given: Statement): string {
  if (holdsName(given.tag) && given.subject.length === 0) return `Nennen Sie in ${mention(given)} auch den Namen.`;
  const advice = holdsName(given.tag) ? ` Prüfen Sie ${differenceOf(wanted, given)}.` : '';
  // The variant may be a sensible one, only not the one asked for.
  const verdict = given.tag === TAG.variant ? 'ist noch nicht die gesuchte Form' : 'stimmt noch nicht';
  return `${mention(given)} ${verdict}.${advice}`;
}
