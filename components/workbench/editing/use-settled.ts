import { useEffect, useState } from 'preact/hooks';

const PAUSE_MS = 250;

/** Follows a value once it has stopped changing, so that what depends on it does not slow the typing. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
