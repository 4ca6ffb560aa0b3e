// What the readers of all line notations do alike.

import { holdsName, TAG } from '../../format/fields.ts';
import { createField, type Field } from '../../record/model.ts';
import type { LineNotationId } from '../notation.ts';
import { foreignMarkIn, type SubfieldMark } from './marks.ts';
import { foreignMessage, noFieldMessage } from './no-field.ts';
import { addProblem, type LineScan } from './scan.ts';
import { familyOf, type Vote, voteOf } from './signals.ts';

/** A further tag in a line. */
const NEXT_FIELD = new RegExp(
  [
    String.raw`\s(\d{3})\s+(?:[\d#_][#_]\s*[$|‡]|![\dXx.…]+!)`, // with its indicators or its link
    String.raw`(?<=\$4\s?[a-z]{4})\s(\d{3})\s+\S`, // after a code
    String.raw`(?<=^${TAG.preferredName}\s.{1,400})\s(${TAG.variant})\s[^$]{1,400}\$4`, // a variant with its code
  ].join('|'),
);
/** The signs with which other programs show a subfield, where a name should start; or a dollar of Asian width. */
const UNREAD_MARK = /(?<=^\d{3}[\s\d#_\\]{1,6})[_▼▾^¤#*¶](?=a\s?\p{Lu}\p{Ll})|[＄﹩](?=[a-z4])/u;

/** A line that is no field. `sample` is what follows the tag of a preferred name. */
export function unreadableLine(scan: LineScan, sample: string): Field {
  const { line, offset } = scan;
  const otherwise = /^\d{3}[^\d\s]/.test(line)
    ? `Nach der Feldnummer ${line.slice(0, 3)} fehlt das Leerzeichen.`
    : 'Diese Zeile ist kein Feld. Ein Feld beginnt mit einer dreistelligen Feldnummer, ' +
      `zum Beispiel „${TAG.preferredName} ${sample}Frankenbund“.`;
  addProblem(scan, 0, line.length, noFieldMessage(line) ?? otherwise);
  return createField('', '', [], offset, offset + line.length);
}

function nameOf({ id, mark }: Vote): string {
  if (id === 'pica3') return 'PICA3';
  if (id === 'aleph') return 'Aleph';
  return mark === '$$' ? 'MARC 21 aus Alma' : 'MARC 21';
}

function addForeignMark(scan: LineScan, at: number, foreign: SubfieldMark): void {
  const code = scan.line[at + foreign.length];
  const origin = foreign === '$$' ? ' wie in Alma' : '';
  const advice = `In diesem Text beginnt ein Unterfeld mit ${scan.mark}: ${scan.mark}${code}.`;
  const message = `Hier steht ${foreign}${code}${origin}. ${advice}`;
  addProblem(scan, at, at + foreign.length + 1, message);
}

/** A line that is plainly in another notation than its text. It keeps its tag, so that the field is not missed. */
export function foreignLine(scan: LineScan, id: LineNotationId, label: string): Field | undefined {
  const { line, offset, mark } = scan;
  const vote = voteOf(line);
  if (!vote?.sure) return undefined;
  if (familyOf(vote.id) !== familyOf(id)) {
    // Aleph shows leaders too.
    if (id === 'aleph' && !vote.mark && !vote.start && vote.id !== 'pica3') return undefined;
    addProblem(scan, 0, line.length, foreignMessage(nameOf(vote), label));
  } else if (id !== 'pica3' && vote.start !== 'implied' && vote.mark && vote.mark !== mark)
    addForeignMark(scan, line.indexOf(vote.mark), vote.mark);
  else return undefined;
  return createField(/^\d{3}(?!\d\d[a-z])/.exec(line)?.[0] ?? '', '', [], offset, offset + line.length);
}

/** Reports what was read as part of a value and is none: another mark, a further field, or an open `<<`. */
export function checkValues(scan: LineScan, field: Field): void {
  const { line, mark } = scan;
  const isName = holdsName(field.writtenTag);
  const next = isName ? NEXT_FIELD.exec(line) : null;
  const foreign = foreignMarkIn(line, mark, isName);
  const unread = isName ? UNREAD_MARK.exec(line) : null;
  if (next) {
    const tag = next[1] ?? next[2] ?? next[3];
    const message = `Hier scheint Feld ${tag} zu beginnen. Jedes Feld braucht eine eigene Zeile.`;
    addProblem(scan, next.index + 1, next.index + 4, message);
  } else if (foreign) addForeignMark(scan, foreign.at, foreign.mark);
  else if (unread) {
    const advice = `Ersetzen Sie das Zeichen überall durch ${mark}.`;
    const message = `Hier scheint ${unread[0]} ein Unterfeld einzuleiten. ${advice}`;
    addProblem(scan, unread.index, unread.index + 1, message);
  }
  const open = isName ? field.subfields.find(({ value }) => /<<(?!.*>.*>)/.test(value.slice(0, 500))) : undefined;
  if (!open) return;
  const message =
    'Die Nichtsortierzeichen sind nicht geschlossen. Ergänzen Sie >> nach dem Wort, das nicht sortiert werden soll.';
  scan.problems.push({ from: open.valueFrom, to: open.valueTo, message });
}
