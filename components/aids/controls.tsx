import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { AidHost } from './host.ts';

interface ControlProps {
  name: string;
  children: ComponentChildren;
}

export function TextField({ name, isShort, children }: ControlProps & { isShort?: boolean }): JSX.Element {
  const { start } = useContext(AidHost);
  return (
    <label class={isShort ? 'field short' : 'field'}>
      {children}
      <input name={name} defaultValue={start[name]} spellcheck={false} />
    </label>
  );
}

export function Checkbox({ name, children }: ControlProps): JSX.Element {
  return (
    <label>
      <input type="checkbox" name={name} defaultChecked={Boolean(useContext(AidHost).start[name])} /> {children}
    </label>
  );
}
