// A question as data. The subordination aid and the new record ask theirs one at a time.
import type { Passage } from '../Outcome.tsx';
import type { FormValues } from '../use-form.ts';

export interface TextInput {
  /** The key of its value. Links and the store hold it, so it is never renamed. */
  name: string;
  /** Without it, the question is the label. */
  label?: string;
  hint?: string;
  /** Counts as the answer until the reader types another. */
  proposal?: string;
  /** Values that no longer hold once this one is changed. */
  outdates?: readonly string[];
  suggestions?: readonly { code: string; label: string }[];
  isShort?: boolean;
}

export interface ChoiceInput {
  name: string;
  replies: readonly (readonly [value: string, label: string])[];
}

export type Input = TextInput | ChoiceInput;

export interface Question {
  id: string;
  /** Its name in the list of answers. */
  topic: string;
  title: string;
  /** Why it is asked. */
  why: string;
  rule: Passage;
  inputs: readonly Input[];
}

export function choice(name: string, replies: Readonly<Record<string, string>>): ChoiceInput[] {
  return [{ name, replies: Object.entries(replies) }];
}

/** The answer as the reader gave it; empty if there is none. */
export function answerTo({ inputs }: Question, values: FormValues): string {
  const worded = inputs.map((input) =>
    'replies' in input
      ? input.replies.find(([value]) => value === values[input.name])?.[1]
      : (values[input.name] ?? input.proposal)?.trim(),
  );
  return worded.filter(Boolean).join(' · ');
}

/** The change that gives an input a value, or takes it away. */
export function changeOf(input: Input, value: string | undefined): FormValues {
  const outdated = 'replies' in input ? [] : (input.outdates ?? []);
  return { ...Object.fromEntries(outdated.map((name) => [name, undefined])), [input.name]: value };
}
