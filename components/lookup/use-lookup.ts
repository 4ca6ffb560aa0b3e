import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Ask, askerOf, LookupFailure } from './request.ts';
import { SERVICE_URL } from './service.ts';

export interface Lookup<T> {
  /** The last answer. It stays while more is asked, and when that fails. */
  result: T | undefined;
  isBusy: boolean;
  failure: string | undefined;
  /** Call this only for a press on a control that names the service. */
  start(work: (ask: Ask) => Promise<T>, then?: (result: T) => void): void;
}

/** A look-up on one subject. When the subject changes, what is under way is dropped, so no late answer shows. */
export function useLookup<T>(subject: string): Lookup<T> {
  const [state, setState] = useState<{ subject: string; result?: T | undefined; isBusy?: true; failure?: string }>();
  const running = useRef<AbortController>();
  const { result, isBusy = false, failure } = state?.subject === subject ? state : {};
  useLayoutEffect(
    () => () => {
      running.current?.abort();
      setState(undefined);
    },
    [subject],
  );

  async function start(work: (ask: Ask) => Promise<T>, then?: (result: T) => void): Promise<void> {
    if (isBusy) return;
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setState({ subject, result, isBusy: true });
    try {
      const answer = await work(askerOf(SERVICE_URL, signal));
      if (signal.aborted) return;
      setState({ subject, result: answer });
      then?.(answer);
    } catch (error) {
      if (signal.aborted) return;
      const known = error instanceof LookupFailure;
      setState({ subject, result, failure: known ? error.message : 'Die Antwort ließ sich nicht auswerten.' });
      if (!known) throw error;
    }
  }

  return { result, isBusy, failure, start };
}
