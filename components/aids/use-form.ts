import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { LineNotationId } from '../../rules-core/entries/records.ts';

export type FormValues = Readonly<Record<string, string | undefined>>;

export interface QuestionsProps {
  values: FormValues;
  /** That of the drafts. */
  notation: LineNotationId;
  onChange(change: FormValues): void;
}

function valuesIn(form: HTMLFormElement): FormValues {
  const unticked = [...form.querySelectorAll<HTMLInputElement>('[type=checkbox][name]')];
  return Object.fromEntries([
    ...unticked.map(({ name }) => [name, undefined]),
    ...[...new FormData(form)].map(([name, value]) => [name, String(value).replaceAll('\r\n', '\n')]),
  ]);
}

/**
 * The values of a form, read from its controls, so that what was typed or ticked before the script arrived counts
 * like anything later. A value outlasts its control. Returns them with the attributes for the `<form>`.
 */
export function useForm(initial: FormValues): [FormValues, JSX.IntrinsicElements['form'], QuestionsProps['onChange']] {
  const ref = useRef<HTMLFormElement>(null);
  const [values, setValues] = useState(initial);

  function change(changed: FormValues): void {
    const isNew = (known: FormValues): boolean => Object.keys(changed).some((name) => changed[name] !== known[name]);
    setValues((known) => (isNew(known) ? { ...known, ...changed } : known));
  }
  const read = (): void => void (ref.current && change(valuesIn(ref.current)));

  // After every render, because an untouched control follows its default.
  useLayoutEffect(read);
  // With the method `dialog`, Enter sends nothing to the server, even before the script is there.
  const form = { ref, method: 'dialog', autocomplete: 'off', onInput: read };
  return [values, { ...form, onSubmit: (event) => event.preventDefault() }, change];
}
