// Every page loads this file, so it imports no schema library: a format brings its own `parse`.

export interface StoredFormat<T> {
  /** Public, like the version. Each version has a key of its own, so an older page never overwrites a newer one's. */
  name: string;
  version: number;
  /** Throws, or returns nothing, for data that is not in the format. */
  parse(data: unknown): T | undefined;
  /** Kept for this tab alone, until it is closed. */
  perTab?: boolean;
  /** A string that is stored as it is, not as JSON. */
  bare?: boolean;
}

export interface Store<T> {
  key: string;
  /** What is stored now, by whichever tab, with this page's changes that the browser refused. */
  get(): T | undefined;
  /**
   * Changes what is stored now, so that other tabs' work stays; `undefined` removes it. Returns whether it is stored.
   * A refused change is run again when another tab writes, so it must do nothing but return the value.
   */
  update(change: Change<T>): boolean;
  /** `unreadable`: what is stored is not in the format. `unsaved`: storage is blocked or full. */
  problem(): 'unreadable' | 'unsaved' | undefined;
  /** Calls back on each change: here, in another tab, or before Back led here. Returns the function that ends this. */
  watch(listener: () => void): () => void;
}

type Change<T> = (value: T | undefined) => T | undefined;

/** A page that Back fetches from the browser's cache has missed the `storage` events. */
const OUTSIDE_EVENTS = ['storage', 'pageshow'] as const;

export function createStore<T>({ name, version, parse, perTab, bare }: StoredFormat<T>): Store<T> {
  const key = `gnd-regeln:${name}:v${version}`;
  const area = (): Storage => (perTab ? sessionStorage : localStorage);
  const listeners = new Set<() => void>();
  let refused: Change<T>[] = [];
  /** The stored text that `value` comes from; `undefined` where storage is blocked. */
  let text: string | null | undefined;
  let value: T | undefined;
  let isUnreadable = false;

  function orNothing<R>(step: () => R): R | undefined {
    try {
      return step();
    } catch {
      return undefined;
    }
  }

  function get(): T | undefined {
    const now = orNothing(() => area().getItem(key));
    if (now === text) return value;
    text = now;
    const stored = now ? orNothing(() => parse(bare ? now : JSON.parse(now))) : undefined;
    isUnreadable = Boolean(now) && stored === undefined;
    value = refused.reduce<T | undefined>((changed, change) => change(changed), stored);
    return value;
  }

  function write(): void {
    // What cannot be read is copied to a free key first.
    if (text && isUnreadable) {
      let number = 1;
      while (![null, text].includes(area().getItem(`${key}:unreadable-${number}`))) number += 1;
      area().setItem(`${key}:unreadable-${number}`, text);
    }
    const written = bare ? String(value) : JSON.stringify(value);
    if (value === undefined) area().removeItem(key);
    else area().setItem(key, written);
    [text, isUnreadable, refused] = [value === undefined ? null : written, false, []];
  }

  return {
    key,
    get,
    update(change) {
      value = change(get());
      refused.push(change);
      orNothing(write);
      for (const listener of [...listeners]) listener();
      return refused.length === 0;
    },
    problem() {
      get();
      if (refused.length > 0 || text === undefined) return 'unsaved';
      return isUnreadable ? 'unreadable' : undefined;
    },
    watch(listener) {
      let known = get();
      const tell = (): void => {
        known = get();
        listener();
      };
      const tellIfChanged = (): void => void (get() !== known && tell());
      listeners.add(tell);
      for (const type of OUTSIDE_EVENTS) addEventListener(type, tellIfChanged);
      return () => {
        listeners.delete(tell);
        for (const type of OUTSIDE_EVENTS) removeEventListener(type, tellIfChanged);
      };
    },
  };
}
