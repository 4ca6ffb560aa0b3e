import { useState } from 'preact/hooks';
import { useWindowEvent } from './use-window-event.ts';

/** Takes files that are dropped anywhere on the page, the editor included. Returns whether one hovers over it. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  // Entering a child comes before leaving its parent, so only the balance tells when the page is left.
  const [depth, setDepth] = useState(0);
  const withFiles =
    (react: (data: DataTransfer) => void) =>
    (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      react(event.dataTransfer);
    };
  useWindowEvent(
    'dragenter',
    withFiles(() => setDepth((before) => before + 1)),
  );
  useWindowEvent(
    'dragleave',
    withFiles(() => setDepth((before) => Math.max(0, before - 1))),
  );
  useWindowEvent(
    'dragover',
    withFiles((data) => Object.assign(data, { dropEffect: 'copy' })),
  );
  useWindowEvent(
    'drop',
    withFiles(({ files }) => {
      setDepth(0);
      onFiles([...files]);
    }),
  );
  return depth > 0;
}
