import { TAG } from '../format/fields.ts';
import { comparedWords } from '../names/compared-words.ts';
import { isGermanCase } from '../names/inflection.ts';
import type { SubfieldData } from '../record/model.ts';
import { looseText, nameLevels } from '../record/names.ts';
import type { Statement } from './statements.ts';

function significantWords(parts: readonly SubfieldData[]): string[] {
  return comparedWords(parts.map(({ value }) => value).join(' '))
    .filter(({ kind }) => kind === 'significant')
    .map(({ text }) => looseText(text).replace(/\.$/, ''));
}

const isFormOf = (word: string, form: string): boolean => word === form || isGermanCase(word, form);

/**
 * Whether a variant gives a subordinate name in independent form: the unit, then the next-higher level and perhaps
 * further ones, as in `Bibliothek$gMusterland, Vermessungsamt` or `Bibliothek des Vermessungsamts`.
 */
export function isIndependentForm(variant: Statement, name: Statement): boolean {
  const [unit, next, ...higher] = nameLevels(name.subject).map(significantWords).reverse();
  const isOneLevel = variant.subject.every(({ code }) => code === 'a' || code === 'g');
  if (variant.tag !== TAG.variant || !isOneLevel || !unit || !next) return false;
  const words = significantWords(variant.subject);
  const rest = words.slice(unit.length);
  return (
    unit.every((word, index) => word === words[index]) &&
    next.every((word) => rest.some((form) => isFormOf(word, form))) &&
    rest.every((form) => [...next, ...higher.flat()].some((word) => isFormOf(word, form)))
  );
}
