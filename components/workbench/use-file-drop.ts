import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Takes files that are dropped anywhere on the page, the editor included. Returns whether one hovers over it. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [hovering, setHovering] = useState(false);
  const latest = useRef(onFiles);
  latest.current = onFiles;

  useLayoutEffect(() => {
    const listening = new AbortController();
    // Entering a child comes before leaving its parent, so only the balance tells when the page is left.
    let depth = 0;

    function listen(type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', react: (data: DataTransfer) => void): void {
      const handle = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        react(event.dataTransfer);
        setHovering(depth > 0);
      };
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    }

    listen('dragenter', () => {
      depth += 1;
    });
    listen('dragleave', () => {
      depth = Math.max(0, depth - 1);
    });
    listen('dragover', (data) => {
      data.dropEffect = 'copy';
    });
    listen('drop', ({ files }) => {
      depth = 0;
      latest.current([...files]);
    });
    return () => listening.abort();
  }, []);

  return hovering;
}
