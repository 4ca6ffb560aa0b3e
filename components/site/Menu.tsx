import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  label: string;
  /** The accessible name where a page has several menus. It must begin with `label`. */
  name?: string | undefined;
  /** With it, a menu from the server opens before its script is there. */
  id?: string | undefined;
  /** The classes of the button. */
  look?: string;
  onOpen?: (() => void) | undefined;
  /** Plain buttons and links, `<hr>` between groups, `<p>` for a remark. */
  children: ComponentChildren;
}

const ITEMS = 'a[href], button:not([role="switch"])';
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

/**
 * A button that opens a list of actions. It is a popover, so the browser closes it on Escape and on a click
 * outside.
 */
export function Menu({ label, name = label, id, look = 'button quiet small', onOpen, children }: Props): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLFieldSetElement>(null);
  const close = (): void => void panel.current?.togglePopover(false);

  useLayoutEffect(() => {
    if (button.current) button.current.popoverTargetElement = panel.current;
    if (panel.current?.matches(':popover-open')) onOpen?.();
  }, []);

  function moveFocus(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || !panel.current) return;
    event.preventDefault();
    if (!panel.current.matches(':popover-open')) button.current?.click();
    const stops = [...panel.current.querySelectorAll<HTMLElement>('a[href], button:enabled, input:enabled')];
    const at = stops.indexOf(event.target as HTMLElement);
    stops.at(at < 0 ? Math.min(step, 0) : (at + step) % stops.length)?.focus();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the controls inside
    <div
      class="menu needs-js no-print"
      data-pagefind-ignore
      onKeyDown={moveFocus}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (relatedTarget instanceof Node && !currentTarget.contains(relatedTarget)) close();
      }}
      onClick={({ target }) => {
        if (target instanceof Element && panel.current?.contains(target.closest(ITEMS))) close();
      }}
    >
      <button type="button" class={look} ref={button} popovertarget={id} aria-label={name}>
        {label}
      </button>
      <fieldset
        id={id}
        ref={panel}
        popover="auto"
        aria-label={name}
        onToggle={({ currentTarget }) => currentTarget.matches(':popover-open') && onOpen?.()}
      >
        {children}
      </fieldset>
    </div>
  );
}
