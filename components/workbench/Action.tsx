import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from '../site/Icon.tsx';

interface Props {
  icon: IconName;
  /** Further classes of `.button`. */
  look?: string;
  /** Without it the button is off. */
  run: (() => void) | false;
  children: ComponentChildren;
}

/** A button that keeps the focus when its own click switches it off, which `disabled` would not. */
export function Action({ icon, look = '', run, children }: Props): JSX.Element {
  return (
    <button type="button" class={`button ${look}`} aria-disabled={!run} onClick={run || undefined}>
      <Icon name={icon} />
      {children}
    </button>
  );
}
