import { type ComponentChild, h, type JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { Aid } from '../../aids/Aid.tsx';
import { LiveExample } from '../../example/LiveExample.tsx';
import type { Markup as Piece } from '../content.ts';
import '../../site/today.css';

const ID_LISTS = new Set(['id', 'for', 'headers', 'aria-labelledby', 'aria-describedby']);

/** The fragment holds the course, so a jump within a step must not replace it. */
function jump(event: MouseEvent): void {
  event.preventDefault();
  document.getElementById((event.currentTarget as HTMLAnchorElement).hash.slice(1))?.scrollIntoView();
}

/** Ids get a prefix, because two steps may hold the same one. */
function propsOf(attributes: Record<string, string>, prefix: string): Record<string, unknown> {
  const props: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (ID_LISTS.has(name)) props[name] = value.replace(/\S+/g, (id) => prefix + id);
    else if (name === 'href' && value.startsWith('#'))
      Object.assign(props, { href: `#${prefix}${value.slice(1)}`, onClick: jump });
    // Preact sets these as properties, which are booleans.
    else if (name === 'translate') props[name] = value !== 'no';
    else props[name] = name === 'open' || name === 'hidden' || value;
  }
  return props;
}

function draw(piece: Piece, prefix: string): ComponentChild {
  if (typeof piece === 'string') return piece;
  if ('example' in piece) return <LiveExample {...piece} />;
  if ('aid' in piece) return <Aid name={piece.aid} given={piece.given} contained />;
  return h(piece.tag, propsOf(piece.attributes, prefix), ...piece.children.map((child) => draw(child, prefix)));
}

export function Markup({ pieces }: { pieces: readonly Piece[] }): JSX.Element {
  const id = useId();
  return useMemo(() => <div class="prose">{pieces.map((piece) => draw(piece, `${id}-`))}</div>, [pieces]);
}
