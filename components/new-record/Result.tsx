import type { JSX } from 'preact';
import type { LineNotationId } from '../../rules-core/entries/records.ts';
import { openInWorkbench } from '../aids/open-in-workbench.ts';
import { copyText } from '../site/clipboard.ts';
import { Icon } from '../site/Icon.tsx';
import type { NewRecord } from './draft.ts';

interface Props {
  record: NewRecord;
  notation: LineNotationId;
}

/** The end of the questions: the record's ways out. */
export function Result({ record: { text, toDos, hasFaults }, notation }: Props): JSX.Element {
  const isWhole = toDos.every(({ kind }) => kind !== 'missing');
  const whole = hasFaults ? 'Prüfen Sie die Befunde zu Ihrem Datensatz' : 'Ihr Datensatz hat alle Pflichtfelder';
  return (
    <div class="result">
      <h2>{isWhole ? whole : 'Ihrem Datensatz fehlt noch etwas'}</h2>
      <div class="question-buttons no-print">
        <button type="button" class="button primary" onClick={() => copyText('Datensatz', text)}>
          <Icon name="copy" /> Datensatz kopieren
        </button>
        <button type="button" class="button" onClick={() => openInWorkbench({ text, notation, profile: 'rda' })}>
          In der Werkbank öffnen
        </button>
      </div>
    </div>
  );
}
