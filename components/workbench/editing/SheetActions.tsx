import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RecordResult } from '../../../rules-core/entries/checking.ts';
import { encodeLink } from '../../share/link.ts';
import { LINK_NOTATION_IDS, RECORD_LINK } from '../../share/record-link.ts';
import { workbenchHref } from '../../site/addresses.ts';
import { copyText, showStatus } from '../../site/clipboard.ts';
import { Action } from '../Action.tsx';
import { Dialog } from '../Dialog.tsx';
import { download, fileNameFor } from '../download.ts';
import type { Sheet } from '../sheets/sheets.ts';

interface Props {
  sheet: Sheet;
  records: readonly RecordResult[];
  onClear(): void;
  onFile(file: File): void;
}

export function SheetActions({ sheet, records, onClear, onFile }: Props): JSX.Element {
  const { title, profile } = sheet;
  const { text, notation } = sheet.content.view;
  const hasText = text !== '';
  const [isAsking, setAsking] = useState(false);

  async function share(): Promise<void> {
    // A link cannot name MarcEdit, which is detected when it is opened.
    const id = LINK_NOTATION_IDS.find((candidate) => candidate === notation.id) ?? 'marcxml';
    const encoded = await encodeLink(RECORD_LINK, { text, notation: id, profile });
    if (encoded.status === 'refused') showStatus(encoded.message);
    else await copyText('Link zu diesem Text', new URL(workbenchHref(encoded.fragment), location.href).href);
  }

  return (
    <div class="sheet-actions no-print">
      <Action icon="copy" look="quiet small" run={hasText && (() => copyText('Text', text))}>
        Kopieren
      </Action>
      <Action
        icon="download"
        look="quiet small"
        run={hasText && (() => download(fileNameFor(title, notation.id), [`${text.trimEnd()}\n`]))}
      >
        Herunterladen
      </Action>
      <Action icon="share" look="quiet small" run={hasText && share}>
        Als Link teilen
      </Action>
      {records.length > 1 && (
        <Action icon="file" look="quiet small" run={() => onFile(new File([text], title))}>
          Als Liste auswerten
        </Action>
      )}
      {isAsking && (
        <Dialog
          title="Text löschen?"
          confirm={{ label: 'Text löschen', run: onClear }}
          onClose={() => setAsking(false)}
        >
          <p>„Rückgängig“ holt ihn nur zurück, bis Sie die Seite verlassen oder neu laden.</p>
        </Dialog>
      )}
      <Action icon="close" look="quiet small" run={hasText && (() => setAsking(true))}>
        Leeren
      </Action>
    </div>
  );
}
