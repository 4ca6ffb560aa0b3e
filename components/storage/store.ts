/** `unreadable`: something is stored, but not in this format. `blocked`: the browser allows no storage. */
export type Stored<T> = { status: 'ok'; value: T } | { status: 'empty' | 'unreadable' | 'blocked' };

export interface Store<T> {
  key: string;
  read(): Stored<T>;
  /** Returns whether the value was stored. Storage may be blocked or full. */
  write(value: T): boolean;
  clear(): void;
}

/**
 * One JSON value in the browser's local storage. Each version of a format has a key of its own, so that an older
 * page never overwrites what a newer one wrote. `parse` returns nothing for data that is not in the format.
 */
export function createStore<T>(name: string, version: number, parse: (data: unknown) => T | undefined): Store<T> {
  const key = `gnd-regeln:${name}:v${version}`;

  function decode(json: string): T | undefined {
    try {
      return parse(JSON.parse(json));
    } catch {
      return undefined;
    }
  }

  /** Copies what cannot be read to a free key, before it would be overwritten. */
  function setAsideUnreadable(): void {
    const json = localStorage.getItem(key);
    if (json === null || decode(json) !== undefined) return;
    let number = 1;
    while (![null, json].includes(localStorage.getItem(`${key}:unreadable-${number}`))) number += 1;
    localStorage.setItem(`${key}:unreadable-${number}`, json);
  }

  function replace(change: () => void): boolean {
    try {
      setAsideUnreadable();
      change();
      return true;
    } catch {
      return false;
    }
  }

  return {
    key,
    read() {
      try {
        const json = localStorage.getItem(key);
        if (json === null) return { status: 'empty' };
        const value = decode(json);
        return value === undefined ? { status: 'unreadable' } : { status: 'ok', value };
      } catch {
        return { status: 'blocked' };
      }
    },
    write: (value) => replace(() => localStorage.setItem(key, JSON.stringify(value))),
    clear: () => void replace(() => localStorage.removeItem(key)),
  };
}
