import type { ComponentChildren, JSX } from 'preact';

interface TextFieldProps {
  name: string;
  label: string;
  /** The value until the reader types. */
  start: string;
  hidden?: boolean;
}

export function TextField({ name, label, start, hidden }: TextFieldProps): JSX.Element {
  return (
    <label class="field" hidden={hidden}>
      {label}
      <input name={name} defaultValue={start} spellcheck={false} />
    </label>
  );
}

interface QuestionProps {
  name: string;
  /** The label for each value. */
  replies: Readonly<Record<string, string>>;
  start?: string;
  hidden?: boolean;
  children: ComponentChildren;
}

export function Question({ name, replies, start, hidden, children }: QuestionProps): JSX.Element {
  return (
    <fieldset hidden={hidden}>
      <legend>{children}</legend>
      {Object.entries(replies).map(([value, label]) => (
        <label key={value}>
          <input type="radio" name={name} value={value} defaultChecked={value === start} /> {label}
        </label>
      ))}
    </fieldset>
  );
}

export function NameHelp(): JSX.Element {
  return (
    <p class="muted">Schreiben Sie untergeordnete Einheiten mit $b, einen Zusatz mit $g oder in runden Klammern.</p>
  );
}
