import { withoutFilingMarks } from '../record/filing.ts';
import { shortened } from '../wording.ts';

/** Running German in which a mark or code (`typed`) and what the record states (`stated`) stand apart. */
export type Phrase = readonly (string | { kind: 'typed' | 'stated'; text: string })[];

export function typed(text: string): Phrase {
  return [{ kind: 'typed', text: shortened(text) }];
}

export function stated(text: string): Phrase {
  return [{ kind: 'stated', text: shortened(withoutFilingMarks(text)).normalize() }];
}

/** A template whose values may be phrases themselves. */
export function phrase(words: TemplateStringsArray, ...values: readonly (string | Phrase)[]): Phrase {
  return words.flatMap((word, at) => [word, values[at] ?? []].flat());
}

/** `a, b und c`. */
export function enumerated(items: readonly Phrase[]): Phrase {
  return items.flatMap((item, at) => (at === 0 ? item : [at === items.length - 1 ? ' und ' : ', ', ...item]));
}

export function plainText(sentence: Phrase): string {
  return sentence.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}

/** A name or a note may end in a stop of its own. */
export function withStop(sentence: Phrase): Phrase {
  return /[.!?]$/.test(plainText(sentence)) ? sentence : [...sentence, '.'];
}
