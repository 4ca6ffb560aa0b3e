import type { ComponentChildren, JSX } from 'preact';
import { recordUrl } from '../../rules-core/entries/lookup.ts';
import { Icon } from '../site/Icon.tsx';
import './lookup.css';

interface ButtonProps {
  isBusy?: boolean;
  /** Without it the button is off. */
  run: (() => void) | false;
  look?: string;
  /** It names the service. */
  children: ComponentChildren;
}

/** Every control that asks the service is one of these. */
export function LookupButton({ isBusy = false, run, look = '', children }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`button needs-js no-print ${look}`}
      data-lookup
      aria-disabled={isBusy || !run}
      onClick={() => !isBusy && run && run()}
    >
      <Icon name="search" />
      {children}
    </button>
  );
}

/** Tells a screen reader, too, that a request is under way and what came of it. */
export function Progress({ isBusy, children }: { isBusy: boolean; children?: ComponentChildren }): JSX.Element {
  return (
    <p class="lookup-status" role="status">
      {isBusy ? 'Die Anfrage läuft …' : children}
    </p>
  );
}

/** What happened, and as children the way round it. */
export function Failure({ message, children }: { message: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="notice tone-warning lookup-failure" role="alert">
      <p>{message} Ihre Eingaben sind unverändert.</p>
      {children}
    </div>
  );
}

/** In a new tab, so that the reader keeps their place. */
export function Outside({ href, children }: { href: string; children: ComponentChildren }): JSX.Element {
  return (
    <a href={href} target="_blank" rel="external noreferrer">
      {children}
    </a>
  );
}

export function MarcXmlLink({ number }: { number: string }): JSX.Element {
  return <Outside href={`${recordUrl(number)}/about/marcxml`}>MARCXML von {number} bei der DNB herunterladen</Outside>;
}
