import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { encodeLink } from '../share/link.ts';
import { RECORD_LINK, type SharedRecord } from '../share/record-link.ts';
import { exampleHref, workbenchHref } from '../site/addresses.ts';
import { copyText, showStatus } from '../site/clipboard.ts';
import { Icon, type IconName } from '../site/Icon.tsx';

interface Props {
  id: string;
  record: SharedRecord;
  startFragment: string | undefined;
  /** Absent where there is nothing to undo or reset. */
  onUndo: (() => void) | undefined;
  onReset: (() => void) | undefined;
}

/** The workbench link follows the text after this pause. A click that comes sooner waits for it. */
const PAUSE_MS = 300;

interface ActionProps {
  icon: IconName;
  label: string;
  /** Shows the label beside the icon, where there is room. */
  spelled?: boolean;
  run: (() => void) | undefined;
}

function Action({ icon, label, spelled, run }: ActionProps): JSX.Element {
  // Not `disabled`, which would drop the focus after the last undo.
  return (
    <button
      type="button"
      class="button quiet small"
      title={label}
      aria-label={label}
      aria-disabled={!run}
      onClick={run}
    >
      <Icon name={icon} />
      {spelled && <span>{label}</span>}
    </button>
  );
}

async function fragmentOf(record: SharedRecord): Promise<string | undefined> {
  const encoded = await encodeLink(RECORD_LINK, record);
  if (encoded.status === 'ok') return encoded.fragment;
  showStatus(encoded.message);
  return undefined;
}

export function Actions({ id, record, startFragment, onUndo, onReset }: Props): JSX.Element {
  const key = JSON.stringify(record);
  const [link, setLink] = useState({ key, fragment: startFragment });

  useEffect(() => {
    if (link.key === key) return;
    const timer = setTimeout(async () => {
      const encoded = await encodeLink(RECORD_LINK, record);
      if (encoded.status === 'ok') setLink({ key, fragment: encoded.fragment });
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key]);

  async function openWorkbench(event: MouseEvent): Promise<void> {
    if (link.key === key) return;
    event.preventDefault();
    const fragment = await fragmentOf(record);
    // A link of its own, so that it opens where all links do: outside a frame.
    if (fragment) Object.assign(document.createElement('a'), { href: workbenchHref(fragment) }).click();
  }

  async function share(): Promise<void> {
    const fragment = await fragmentOf(record);
    if (fragment) await copyText('Link zu dieser Fassung', new URL(exampleHref(id, fragment), location.href).href);
  }

  return (
    <div class="example-actions needs-js no-print" data-pagefind-ignore>
      <Action icon="undo" label="Rückgängig" spelled run={onUndo} />
      <Action icon="reset" label="Zurücksetzen" spelled run={onReset} />
      <Action icon="copy" label="Datensatz kopieren" run={() => copyText('Datensatz', record.text)} />
      <Action icon="share" label="Diese Fassung als Link teilen" run={share} />
      <a
        class="button quiet small"
        href={workbenchHref(link.fragment)}
        title="In der Werkbank öffnen"
        aria-label="In der Werkbank öffnen"
        data-held
        onClick={openWorkbench}
      >
        Werkbank
      </a>
    </div>
  );
}
