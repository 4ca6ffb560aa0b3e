// The sentences of feedback. They quote the trainee's text and name what kind of thing is amiss, never the solution.

import { fieldInfo, holdsName, TAG } from '../format/fields.ts';
import { NAME_SUBFIELDS } from '../format/subfields.ts';
import type { Spelling } from '../notations/spelling.ts';
import { withoutFilingMarks } from '../record/filing.ts';
import type { SubfieldData } from '../record/model.ts';
import { quote } from '../wording.ts';
import { isNote, type Statement, subjectText } from './statements.ts';

const LONGEST_NOTE = 40;

function fieldName(tag: string, spell: Spelling): string {
  return `Feld ${spell.tag(tag)} (${fieldInfo(tag)?.label})`;
}

export function mention(given: Statement): string {
  const text = subjectText(given);
  const short =
    isNote(given.tag) && text.length > LONGEST_NOTE
      ? `${text.slice(0, LONGEST_NOTE + 1).replace(/ \S*$/, '')} …`
      : text;
  return short ? `${quote(short)} in Feld ${given.field.writtenTag}` : `Feld ${given.field.writtenTag}`;
}

export function missing(tag: string, count: number, spell: Spelling): string {
  return `In ${fieldName(tag, spell)} ${count > 1 ? `fehlen noch ${count} Angaben` : 'fehlt noch eine Angabe'}.`;
}

export function contradicts(what: string, reason: string): string {
  return `${what} passt nicht. ${reason}`;
}

export function repeated(given: Statement): string {
  return `${mention(given)} steht doppelt im Datensatz.`;
}

export function mentionDetail(given: Statement, detail: SubfieldData, spell: Spelling): string {
  return `Die Angabe ${spell.subfield(given.tag, detail)} bei ${mention(given)}`;
}

export function misplaced(given: Statement): string {
  return `${mention(given)} gehört in ein anderes Feld.`;
}

/** Where two names that are not equal differ. */
function differenceOf(wanted: Statement, given: Statement): string {
  const values = ({ subject }: Statement, codes: string): string =>
    subject.flatMap(({ code, value }) => (codes.includes(code) ? withoutFilingMarks(value) : [])).join('‖');
  const codes = ({ subject }: Statement): string => subject.map(({ code }) => code).join();
  if (values(given, 'a').includes('@') && !values(wanted, 'a').includes('@')) return 'die Nichtsortierzeichen';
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

export function otherDetail(given: Statement, code: string, isMissing: boolean, spell: Spelling): string {
  const label = NAME_SUBFIELDS.find((subfield) => subfield.code === code)?.label;
  const what = `die Angabe in ${spell.mark(given.tag, code)}${label ? ` (${label})` : ''}`;
  return `Bei ${mention(given)} ${isMissing ? `fehlt noch ${what}` : `stimmt ${what} noch nicht`}.`;
}

export function otherIndicator(given: Statement): string {
  return `Bei ${mention(given)} stimmt der erste Indikator nicht: Der Name beginnt mit keiner Gebietskörperschaft.`;
}

export function otherLink(given: Statement): string {
  return `${mention(given)} ist mit einem anderen Datensatz verknüpft als verlangt.`;
}

export function unmarkedArticle(given: Statement): string {
  return `Bei ${mention(given)} stimmen die Nichtsortierzeichen noch nicht.`;
}
