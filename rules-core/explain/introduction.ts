import { TAG } from '../format/fields.ts';
import { SUB } from '../format/subfields.ts';
import type { Notation } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import { type Phrase, phrase, typed } from './phrase.ts';

/** What holds for every field of a notation, so that no line has to repeat it. */
export function introductionTo(notation: Notation): Phrase[] {
  const mark = typed(spellingOf(notation).mark(TAG.preferredName, SUB.unit.code));
  const blank = typed(notation.id === 'alma' ? '#' : '_');
  const indicators = phrase`Die zwei Zeichen nach der Nummer sind Indikatoren; ${blank} heißt „leer“.`;
  return [
    ['Ein Datensatz besteht aus Feldern. Jedes beginnt mit einer Nummer, die sagt, was darin steht.'],
    ...(notation.id === 'alma' || notation.id === 'aleph-ids' ? [indicators] : []),
    phrase`Ein Kennzeichen wie ${mark} leitet einen Teil des Feldes ein, ein Unterfeld.`,
    ['Eine Verknüpfung verweist mit einer Nummer auf einen anderen Datensatz der GND.'],
  ];
}
