import { hydrate, render } from 'preact';
import { decodeLink } from '../share/link.ts';
import { LiveExample, type LiveExampleProps } from './LiveExample.tsx';

function propsOf(root: HTMLElement): LiveExampleProps {
  return JSON.parse(root.dataset.live ?? '');
}

export function mount(root: HTMLElement): void {
  hydrate(<LiveExample {...propsOf(root)} />, root);
}

export function explain(root: HTMLElement): void {
  root.dataset.live = JSON.stringify({ ...propsOf(root), explained: true });
  render(<LiveExample {...propsOf(root)} />, root);
}

/** Shows the edit that a link's fragment holds in a mounted example. Returns a message if the link is refused. */
export async function openLink(root: HTMLElement, hash: string): Promise<string | undefined> {
  const { RECORD_LINK } = await import('../share/record-link.ts');
  const link = await decodeLink(RECORD_LINK, hash);
  if (link.status === 'ok') render(<LiveExample {...propsOf(root)} shared={link.value} />, root);
  return link.status === 'refused' ? link.message : undefined;
}
