import { encodeLink } from '../share/link.ts';
import { RECORD_LINK, type SharedRecord } from '../share/record-link.ts';
import { workbenchHref } from '../site/addresses.ts';
import { showStatus } from '../site/clipboard.ts';

export async function openInWorkbench(record: SharedRecord): Promise<void> {
  const link = await encodeLink(RECORD_LINK, record);
  if (link.status === 'ok') location.assign(workbenchHref(link.fragment));
  else showStatus(link.message);
}
