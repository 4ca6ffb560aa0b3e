import type { JSX } from 'preact';
import { Dialog } from '../Dialog.tsx';
import type { FileTab } from './file-tab.ts';

/** Stands between the edits and closing or replacing their file. */
export function DeleteQuestion({ tab }: { tab: FileTab }): JSX.Element | null {
  const { open, next, isClosing } = tab;
  if (!isClosing && !next?.work) return null;
  const confirm = isClosing
    ? { label: 'Arbeit löschen und schließen', run: () => tab.close() }
    : { label: 'Arbeit löschen und öffnen', run: () => tab.takeNext() };
  return (
    <Dialog title={`Arbeit an „${open?.file.name}“ löschen?`} confirm={confirm} onClose={() => tab.endQuestion()}>
      <p>
        {!isClosing && `Die Werkbank hält nur eine Datei, und Sie öffnen „${next?.file.name}“. `}
        Was Sie geändert oder zurückgestellt haben, wird aus dem Browser gelöscht. Laden Sie Ihre Änderungen vorher
        herunter, wenn Sie sie noch brauchen. Die Datei auf Ihrem Rechner bleibt, wie sie ist.
      </p>
    </Dialog>
  );
}
