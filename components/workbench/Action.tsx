import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from '../site/Icon.tsx';

interface Props {
  icon: IconName;
  /** Further classes of `.button`. */
  look?: string;
  /** For a button that shows only its icon, or less than its name. */
  name?: string;
  /** Its shortcut, for assistive technology. */
  keys?: string;
  /** It is meant to be pressed several times in a row. */
  repeatable?: true;
  /** Without it the button is off. */
  run: (() => void) | false | undefined;
  children?: ComponentChildren;
}

/** A button that keeps the focus when its own click switches it off, which `disabled` would not. */
export function Action({ icon, look = '', name, keys, repeatable, run, children }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${look}`}
      title={name}
      aria-label={name}
      aria-keyshortcuts={keys}
      aria-disabled={!run}
      data-repeatable={repeatable}
      onClick={run || undefined}
    >
      <Icon name={icon} />
      {children}
    </button>
  );
}
