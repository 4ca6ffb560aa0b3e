import { exerciseHref } from '../../components/site/addresses.ts';
import { withStanding } from '../prose/articles.ts';
import type { Mention } from '../register/entry.ts';
import { term } from '../register/headwords.ts';
import { getExercises } from './collection.ts';

export async function exerciseMentions(): Promise<Mention[]> {
  return (await getExercises()).flatMap(({ title, register, article, data }) => {
    const place = { url: exerciseHref(data.id), work: withStanding('Übung', article), label: title };
    return register.map((label) => ({ headword: term(label), place }));
  });
}
