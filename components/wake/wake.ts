// Loads the code of a server-rendered part when the reader first turns to it. Keep this small: pages load it at once.

/** Brings one server-rendered element to life, as a rule with Preact's `hydrate`. */
export type Mount = (root: HTMLElement) => void;

declare global {
  interface Window {
    /** The clicks and inputs from before this script ran, kept by the page's first script. */
    earlyEvents?: Event[];
  }
}

const INTENTS = ['pointerover', 'pointerdown', 'focusin', 'input'] as const;
/** What does nothing useful before its code is there. Other links, checkboxes and text fields work natively. */
const HELD = 'button:not([data-copy-citation], [data-add-to-course], [popovertarget]), [data-held]';
const FAILED = 'Die Prüfung ließ sich nicht laden. Kopieren Sie Ihre Eingaben und laden Sie die Seite neu.';

/** What was worked out for the text as it was built. */
const RESULTS = '.example-result, [data-outcome], [data-draft]';

function removeResults(root: HTMLElement): void {
  for (const result of root.querySelectorAll(RESULTS)) result.remove();
  for (const piece of root.querySelectorAll('[class*=underline-]')) piece.className = '';
}

function reportFailure(root: HTMLElement): void {
  const notice = Object.assign(document.createElement('p'), { className: 'notice tone-error', role: 'alert' });
  notice.textContent = FAILED;
  root.prepend(notice);
}

/**
 * Mounts `root` on the first pointer, touch or focus, then repeats the clicks that came too early and sets
 * `data-awake`. Returns a function that wakes it without waiting for the reader.
 */
export function wakeOnIntent(root: HTMLElement, load: () => Promise<Mount>): () => Promise<void> {
  const clicked: HTMLElement[] = [];
  let woken: Promise<void> | undefined;
  const early = window.earlyEvents?.filter(({ target }) => target instanceof Node && root.contains(target)) ?? [];
  const changed = new Promise((resolve) => {
    root.addEventListener('input', resolve);
    if (early.some(({ type }) => type === 'input')) resolve(true);
  });

  function hold(event: Event): void {
    const control = event.target instanceof Element && event.target.closest<HTMLElement>(HELD);
    if (!control) return;
    event.preventDefault();
    clicked.push(control);
    void wake();
  }

  async function start(mount: Mount): Promise<void> {
    root.removeEventListener('click', hold, true);
    mount(root);
    for (const control of clicked) {
      // Each click must meet what the step before it has rendered.
      await new Promise((resolve) => setTimeout(resolve));
      if (control.isConnected) control.click();
    }
    root.dataset.awake = '';
  }

  function wake(): Promise<void> {
    woken ??= load().then(start, () => {
      reportFailure(root);
      void changed.then(() => removeResults(root));
    });
    return woken;
  }

  root.addEventListener('click', hold, true);
  for (const type of INTENTS) root.addEventListener(type, wake, { once: true, passive: true });
  // The second click of a double click does not count.
  for (const event of early) if (event.type === 'click' && (event as UIEvent).detail < 2) hold(event);
  if (early.length > 0 || root.matches(':focus-within')) void wake();
  return wake;
}
