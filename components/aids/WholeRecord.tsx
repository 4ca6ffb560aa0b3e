import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { NEW_RECORD_LINK } from '../new-record/stored.ts';
import { encodeLink } from '../share/link.ts';
import { newRecordHref } from '../site/addresses.ts';
import { showStatus } from '../site/clipboard.ts';
import { AidHost } from './host.ts';
import type { FormValues } from './use-form.ts';

/** Goes on to the new record's questions with the answers that an aid has. */
export function WholeRecord({ values }: { values: FormValues }): JSX.Element | null {
  async function open(): Promise<void> {
    const link = await encodeLink(NEW_RECORD_LINK, { values, passed: [] });
    if (link.status === 'ok') location.assign(newRecordHref(link.fragment));
    else showStatus(link.message);
  }

  return useContext(AidHost).contained ? null : (
    <p class="needs-js no-print">
      <button type="button" class="button" onClick={open}>
        Zum ganzen Datensatz ergänzen
      </button>
    </p>
  );
}
