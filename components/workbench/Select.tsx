import type { JSX } from 'preact';

export type Option<Value> = readonly [value: Value, label: string];

interface Props<Value> {
  id: string;
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string>({ id, label, value, options, onChange }: Props<Value>): JSX.Element {
  return (
    <div class="field compact">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
