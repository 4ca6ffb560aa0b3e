import type { JSX } from 'preact';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import { Action } from '../Action.tsx';
import { download, stemOf } from '../download.ts';
import type { FileTab } from './file-tab.ts';

interface Notice {
  text: string;
  actions: Record<string, () => void>;
}

function noticeFor(tab: FileTab): Notice | undefined {
  const { open, store } = tab;
  const overwrite = (): void => tab.saveAll({ force: true });
  if (store.problem === 'unreadable')
    return {
      text: 'Die gespeicherte Arbeit an einer Datei ist beschädigt. Solange sie bleibt, wird keine andere gespeichert.',
      actions: { 'Beschädigte Arbeit löschen': overwrite },
    };
  if (!open?.work) return undefined;
  if (store.problem === 'refused')
    return {
      text:
        'Ihre Arbeit an der Datei wird nicht gespeichert: Der Speicher des Browsers ist gesperrt oder voll. ' +
        'Laden Sie die Datei herunter, bevor Sie die Seite verlassen.',
      actions: { 'Noch einmal versuchen': () => tab.saveAll() },
    };
  if (store.problem === 'outdated')
    return {
      text:
        'Ein anderes Fenster hat die gespeicherte Arbeit geändert. Was Sie hier tun, wird nicht gespeichert, ' +
        'bis Sie sich für einen der beiden Stände entscheiden.',
      actions: { 'Stand des anderen Fensters laden': () => tab.restore(), 'Mit diesem Stand überschreiben': overwrite },
    };
  if (open.unplaced.length === 0) return undefined;
  const texts = open.unplaced.map(({ source, refused }) => `${refused ?? source}\n\n`);
  return {
    text:
      `Gespeicherte Änderungen passen zu keinem Datensatz der Datei mehr (${germanNumber(texts.length)}). ` +
      'Bis Sie ohne sie weiterarbeiten, wird nichts Neues gespeichert.',
    actions: {
      'Diese Datensätze herunterladen': () => download(`${stemOf(open.file.name)}-nicht-zugeordnet.txt`, texts),
      'Ohne sie weiterarbeiten': () => tab.saveAll(),
    },
  };
}

export function StorageNotice({ tab }: { tab: FileTab }): JSX.Element | null {
  const notice = noticeFor(tab);
  if (!notice) return null;
  return (
    <p class="notice strip tone-warning no-print">
      <span role="alert">{notice.text}</span>
      {Object.entries(notice.actions).map(([label, run]) => (
        <button key={label} type="button" class="button small" onClick={run}>
          {label}
        </button>
      ))}
    </p>
  );
}

export function StorageState({ tab }: { tab: FileTab }): JSX.Element | null {
  if (noticeFor(tab)) return null;
  return (
    <p class="file-saved no-print" data-saved={tab.isSaved}>
      <span class="saved-words">Im Browser gespeichert</span>
      <Action icon="close" look="quiet small" name="Aus dem Browser löschen" run={() => tab.requestClose()}>
        Löschen
      </Action>
    </p>
  );
}
