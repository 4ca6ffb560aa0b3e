import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { TEXT_NOTATION_IDS, writableNotation } from '../../../rules-core/entries/files.ts';
import type { WritableNotationId } from '../../../rules-core/entries/records.ts';
import { useAfterPause } from '../../editor/pause.ts';
import { copyText } from '../../site/clipboard.ts';
import { Action } from '../Action.tsx';
import { download, fileNameFor } from '../download.ts';
import { Losses } from '../Losses.tsx';
import { type Option, Select } from '../Select.tsx';
import type { Sheet } from '../sheets/sheets.ts';
import { convertSheet } from './convert-sheet.ts';

const TARGETS = TEXT_NOTATION_IDS.map((id): Option<WritableNotationId> => [id, writableNotation(id).label]);

export function Conversion({ content, title }: Pick<Sheet, 'content' | 'title'>): JSX.Element {
  const [target, setTarget] = useState<WritableNotationId>(
    content.view.notation.id === 'marcxml' ? 'pica3' : 'marcxml',
  );
  const settled = useAfterPause(content);
  const { text, losses } = useMemo(() => convertSheet(settled, target), [settled, target]);
  const { label } = writableNotation(target);
  const current = (): string => convertSheet(content, target).text;

  return (
    <div class="conversion">
      <div class="control-row">
        <Select id="zielformat" label="Zielformat" value={target} options={TARGETS} onChange={setTarget} />
        <Action icon="copy" run={text !== '' && (() => copyText(label, current()))}>
          {label} kopieren
        </Action>
        <Action icon="download" run={text !== '' && (() => download(fileNameFor(title, target), [`${current()}\n`]))}>
          {label} herunterladen
        </Action>
      </div>
      {losses.length > 0 && <Losses intro={`Nicht alles lässt sich in ${label} wiedergeben:`} losses={losses} />}
      {losses.length === 0 && text && <p class="muted small">Bei dieser Umwandlung geht nichts verloren.</p>}
      <textarea
        readOnly
        rows={12}
        wrap="off"
        spellcheck={false}
        aria-label="Ergebnis der Umwandlung"
        placeholder="Das Ergebnis erscheint, sobald im Editor ein Datensatz steht."
        value={text}
      />
    </div>
  );
}
