import { themeStore } from '../../components/storage/theme-choice.ts';

/** Switches between light and dark. Whoever switches back to the system's scheme follows the system again. */
export function watchThemeSwitch(button: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => dataset.theme === 'dark' || (dataset.theme !== 'light' && system.matches);
  const update = (): void => button.setAttribute('aria-pressed', String(isDark()));

  button.addEventListener('click', () => {
    const dark = !isDark();
    const chosen = dark ? 'dark' : 'light';
    themeStore.update(() => (dark === system.matches ? undefined : chosen));
  });
  themeStore.watch(() => {
    dataset.theme = themeStore.get() ?? '';
    update();
  });
  system.addEventListener('change', update);
  update();
}
