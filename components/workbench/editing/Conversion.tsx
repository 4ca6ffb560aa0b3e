import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Conversion as Converted, convertText } from '../../../rules-core/entries/checking.ts';
import { TEXT_NOTATION_IDS, writableNotation } from '../../../rules-core/entries/files.ts';
import type { WritableNotationId } from '../../../rules-core/entries/records.ts';
import { useAfterPause } from '../../editor/pause.ts';
import { copyText } from '../../site/clipboard.ts';
import { Action } from '../Action.tsx';
import { download, fileNameFor } from '../download.ts';
import { Losses } from '../Losses.tsx';
import { type Option, Select } from '../Select.tsx';
import type { Version } from '../sheets/version.ts';

const TARGETS = TEXT_NOTATION_IDS.map((id): Option<WritableNotationId> => [id, writableNotation(id).label]);

function convert(version: Version, target: WritableNotationId): Converted {
  // The text as written may hold more than the notation in which it is shown.
  const { text, notation } = version.view?.of ?? version;
  return text.trim() ? convertText(text, notation, writableNotation(target)) : { text: '', losses: [] };
}

export function Conversion({ version, title }: { version: Version; title: string }): JSX.Element {
  const [target, setTarget] = useState<WritableNotationId>(version.notation.id === 'marcxml' ? 'pica3' : 'marcxml');
  const settled = useAfterPause(version);
  const { text, losses } = useMemo(() => convert(settled, target), [settled, target]);
  const { label } = writableNotation(target);
  const current = (): string => convert(version, target).text;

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
