import { afterEach, beforeEach, vi } from 'vitest';

interface FakeStorage {
  items: Map<string, string>;
  /** Then it takes no new key. */
  isFull: boolean;
  /** Sends an event to the window. */
  send(type: string): void;
}

/** Gives each test of a file an empty storage, and a window that takes listeners. */
export function useFakeStorage(): FakeStorage {
  const window = new EventTarget();
  const items = new Map<string, string>();
  const storage: FakeStorage = { items, isFull: false, send: (type) => window.dispatchEvent(new Event(type)) };
  const area = {
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, value: string): void {
      if (storage.isFull && !items.has(key)) throw new Error('full');
      items.set(key, value);
    },
  };
  beforeEach(() => {
    items.clear();
    storage.isFull = false;
    for (const name of ['localStorage', 'sessionStorage']) vi.stubGlobal(name, area);
    vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
    vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
  });
  afterEach(() => vi.unstubAllGlobals());
  return storage;
}
