import type { JSX } from 'preact';
import type { TextView } from '../../editor/written-text.ts';
import { readBodies } from './bodies.ts';
import { stagesOf } from './chain.ts';
import { treesOf } from './hierarchy.ts';
import './pictures.css';
import { Timeline } from './Timeline.tsx';
import { Tree } from './Tree.tsx';

/** A picture of more would show nothing and slow typing down. */
const MAX_BODIES = 20;

/** Both pictures are lists drawn by CSS, so each is its own text equivalent. */
export function Picture({
  kind,
  view,
}: {
  kind: 'timeline' | 'tree';
  view: Pick<TextView, 'text' | 'notation'>;
}): JSX.Element | null {
  const all = readBodies(view.text, view.notation);
  const bodies = all.slice(0, MAX_BODIES);
  if (bodies.length === 0) return null;
  return (
    <figure class="example-picture" data-picture={kind} data-pagefind-ignore>
      <figcaption>
        {kind === 'timeline'
          ? 'Die Namen im Katalog, in ihrer zeitlichen Folge'
          : 'Die Namen im Katalog, in ihrer Hierarchie'}
        {all.length > MAX_BODIES && ` (die ersten ${MAX_BODIES})`}
      </figcaption>
      {kind === 'timeline' ? <Timeline stages={stagesOf(bodies)} /> : <Tree branches={treesOf(bodies)} />}
    </figure>
  );
}
