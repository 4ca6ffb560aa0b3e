import { createStore } from './store.ts';

/** Without a value, the system's colour scheme holds. `src/shell/theme-boot.js` reads it before the first paint. */
export const themeStore = createStore({ name: 'theme', version: 1, parse: String, bare: true });
