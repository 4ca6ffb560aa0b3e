/** theme-boot.js reads the same key. */
const KEY = 'gnd-regeln:theme:v1';

/** Switches between light and dark. Whoever switches back to the system's scheme follows the system again. */
export function watchThemeSwitch(button: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => dataset.theme === 'dark' || (dataset.theme !== 'light' && system.matches);
  const update = (): void => button.setAttribute('aria-pressed', String(isDark()));

  button.addEventListener('click', () => {
    const dark = !isDark();
    const chosen = dark ? 'dark' : 'light';
    dataset.theme = dark === system.matches ? '' : chosen;
    update();
    try {
      if (dataset.theme) localStorage.setItem(KEY, dataset.theme);
      else localStorage.removeItem(KEY);
    } catch {
      // Without storage the choice holds for this page.
    }
  });
  system.addEventListener('change', update);
  update();
}
