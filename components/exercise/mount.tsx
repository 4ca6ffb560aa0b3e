import { hydrate } from 'preact';
import { Exercise } from './Exercise.tsx';

export function mount(root: HTMLElement): void {
  hydrate(<Exercise exercise={JSON.parse(root.dataset.exercise ?? '')} />, root);
}
