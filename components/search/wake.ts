const FAILED = 'Die Suche konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie die Seite neu.';

/** Loads the search for the form in `root`. Until it is there, the form leads to the search page. */
export function wake(root: HTMLElement): void {
  const input = root.querySelector('input');
  const status = root.querySelector<HTMLElement>('.search-status');
  const results = root.querySelector<HTMLElement>('.search-results');
  if (!input || !status || !results) return;
  const fail = (): void => {
    status.textContent = FAILED;
  };
  import('./panel.tsx').then(({ startPanel }) => startPanel({ root, input, status, results, fail }), fail);
}
