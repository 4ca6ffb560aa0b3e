import { useLayoutEffect } from 'preact/hooks';
import { DEFAULT_PROFILE } from '../../rules-core/entries/records.ts';
import { numberInFragment } from '../lookup/number-link.ts';
import { type Decoded, decodeLink } from '../share/link.ts';
import { RECORD_LINK, type SharedRecord } from '../share/record-link.ts';
import { useWindowEvent } from './use-window-event.ts';

interface Reactions {
  /** `arrived` is true for the link that the page was loaded with. */
  onOpen(record: SharedRecord, arrived: boolean): void;
  onRefuse(message: string): void;
}

/** A GND number opens as a text, which then offers to load its record. */
async function read(hash: string): Promise<Decoded<SharedRecord>> {
  const text = numberInFragment(hash);
  if (!text) return decodeLink(RECORD_LINK, hash);
  return { status: 'ok', value: { text, notation: 'pica3', profile: DEFAULT_PROFILE } };
}

export function useSharedLink({ onOpen, onRefuse }: Reactions): void {
  async function follow(arrived: boolean): Promise<void> {
    const decoded = await read(location.hash);
    if (decoded.status === 'refused') onRefuse(`${decoded.message} Ihr Entwurf ist unverändert.`);
    if (decoded.status !== 'ok') return;
    // Else a reload would open the link again, in front of what was made of it.
    history.replaceState(null, '', location.pathname + location.search);
    onOpen(decoded.value, arrived);
  }
  useLayoutEffect(() => void follow(true), []);
  useWindowEvent('hashchange', () => follow(false));
}
