import { hydrate } from 'preact';
import { AIDS, type AidName } from './aids.ts';

export function mount(root: HTMLElement): void {
  const { Form, notation } = AIDS[root.dataset.aid as AidName];
  hydrate(<Form own={notation} />, root);
}
