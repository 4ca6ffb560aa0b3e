import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  title: string;
  hint: string;
  children: ComponentChildren;
}

/** A section that folds. Its content comes into being when it is first opened, and then keeps its state. */
export function Drawer({ title, hint, children }: Props): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const [used, setUsed] = useState(false);
  // It may have been opened before the scripts were there.
  useLayoutEffect(() => setUsed(details.current?.open ?? false), []);

  return (
    <details class="drawer no-print" ref={details} onToggle={() => setUsed(true)}>
      <summary>
        <h2>{title}</h2> <span class="muted">{hint}</span>
      </summary>
      {used && children}
    </details>
  );
}
