import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { encodeLink, RECORD_LINK_HEAD } from '../share/link.ts';
import type { SharedRecord } from '../share/record-link.ts';
import { exampleHref, workbenchHref } from '../site/addresses.ts';
import { copyText, showStatus } from '../site/clipboard.ts';
import { Menu } from '../site/Menu.tsx';
import { quoted } from '../site/quoted.ts';
import type { ExampleData, Home } from './example.ts';

interface Props {
  example: ExampleData;
  home: Home | undefined;
  record: SharedRecord;
  isChanged: boolean;
  onAllRules(on: boolean): void;
}

async function fragmentOf(record: SharedRecord): Promise<string | undefined> {
  const encoded = await encodeLink(RECORD_LINK_HEAD, record);
  if (encoded.status === 'ok') return encoded.fragment;
  showStatus(encoded.message);
  return undefined;
}

/** The page's own scripts serve these, as they do for a section. */
function References({ example: { id, title }, home }: { example: ExampleData; home: Home }): JSX.Element {
  return (
    <>
      <button type="button" data-copy-citation={`Beispiel ${quoted(title)}`} data-citation-source={home.citation}>
        Zitierangabe kopieren
      </button>
      <hr />
      {home.href !== exampleHref(id) && <a href={exampleHref(id)}>Einzeln zeigen oder einbetten</a>}
      <button type="button" data-add-to-course={`/beispiele/${id}/`}>
        Zum Kurs hinzufügen
      </button>
    </>
  );
}

export function ExampleMenu({ example, home, record, isChanged, onAllRules }: Props): JSX.Element {
  const [link, setLink] = useState<{ record: SharedRecord; fragment: string }>();
  const fragment = link?.record === record ? link.fragment : undefined;

  /** So that the link can also be opened in a new tab. */
  async function prepareLink(): Promise<void> {
    const encoded = await encodeLink(RECORD_LINK_HEAD, record);
    if (encoded.status === 'ok') setLink({ record, fragment: encoded.fragment });
  }

  async function openWorkbench(event: MouseEvent): Promise<void> {
    if (fragment) return;
    event.preventDefault();
    const late = await fragmentOf(record);
    // A link of its own, so that it opens where all links do: outside a frame.
    if (late) Object.assign(document.createElement('a'), { href: workbenchHref(late) }).click();
  }

  async function share(): Promise<void> {
    const shared = await fragmentOf(record);
    if (shared) await copyText('Link zu dieser Fassung', new URL(exampleHref(example.id, shared), location.href).href);
  }

  return (
    <Menu label="Mehr" name="Mehr zu diesem Beispiel" id={home && `mehr-${example.id}`} onOpen={prepareLink}>
      <button type="button" role="switch" aria-checked={!!record.allRules} onClick={() => onAllRules(!record.allRules)}>
        Alle Regeln prüfen
      </button>
      <a href={workbenchHref(fragment)} data-held onClick={openWorkbench}>
        In der Werkbank öffnen
      </a>
      <hr />
      <button type="button" onClick={() => copyText('Datensatz', record.text)}>
        Datensatz kopieren
      </button>
      {(isChanged || !home) && (
        <button type="button" onClick={share}>
          {isChanged ? 'Link kopieren, mit Ihrer Änderung' : 'Link kopieren'}
        </button>
      )}
      {/* A citation takes its address from this link. */}
      {home && (
        <a href={home.href} data-copy-link hidden={isChanged}>
          Link kopieren
        </a>
      )}{' '}
      {home && <References example={example} home={home} />}
    </Menu>
  );
}
