// Where the reader goes next, and the cases that follow from one.
import { answerTo, type Question } from '../aids/questions/question.ts';
import type { FormValues } from '../aids/use-form.ts';
import { periodOf, preferredName } from './draft.ts';
import { hitKey, rowOf } from './links.ts';
import { OF_INSTITUTION, questionsFor } from './questions.ts';
import type { NewCase } from './stored.ts';

/** The place after the last question. */
export const RESULT = 'result';

function isSettled(question: Question, { values, passed }: NewCase): boolean {
  return passed.includes(question.id) || question.inputs.some(({ name }) => values[name]?.trim());
}

export function firstOpen(newCase: NewCase): string {
  return questionsFor(newCase.values).find((question) => !isSettled(question, newCase))?.id ?? RESULT;
}

/** The question after `id`. With `onlyOpen`, those that are answered or were skipped are passed over. */
export function nextAfter(id: string, newCase: NewCase, onlyOpen: boolean): string {
  const questions = questionsFor(newCase.values);
  const isDue = (question: Question): boolean =>
    onlyOpen
      ? !isSettled(question, newCase)
      : !(OF_INSTITUTION.includes(question.id) && answerTo(question, newCase.values));
  return questions.slice(questions.findIndex((question) => question.id === id) + 1).find(isDue)?.id ?? RESULT;
}

export interface Relative {
  role: 'Vorgänger' | 'Nachfolger';
  name: string;
  /** Its answers, as far as this record suggests them. */
  values: FormValues;
}

/** What a body mostly keeps through a change of name. The reader is asked about each again. */
const KEPT = ['kind', 'superior', hitKey('superior'), 'superiorKind', 'seat', hitKey('seat'), 'country', 'category'];

/** The predecessors and successors that were typed, not found, and so may lack a record too. */
export function relativesOf(values: FormValues): Relative[] {
  const kept = Object.fromEntries(KEPT.map((key) => [key, values[key]]));
  const { begin, end } = periodOf(values);
  const own = preferredName(values);
  const relatives = (role: Relative['role'], stem: string, linkBack: FormValues): Relative[] =>
    rowOf(values, stem).flatMap((key) => {
      const name = values[key]?.trim();
      return name && !values[hitKey(key)] ? { role, name, values: { ...kept, ...linkBack, name } } : [];
    });
  return [
    ...relatives('Vorgänger', 'predecessor', { successor1: own, end: begin }),
    ...relatives('Nachfolger', 'successor', { predecessor1: own, begin: end }),
  ];
}
