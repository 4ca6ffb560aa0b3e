import type { JSX } from 'preact';
import type { Branch } from './hierarchy.ts';

function describe({ tag, hasRecord }: Branch): string {
  if (!hasRecord) return 'hier nur verknüpft';
  return tag ? `untergeordnet durch ${tag} adue` : 'ohne Überordnung';
}

export function Tree({ branches }: { branches: readonly Branch[] }): JSX.Element {
  return (
    <ul class="tree">
      {branches.map((branch, index) => (
        <li key={index}>
          <span class={branch.hasRecord ? undefined : 'linked'}>
            {branch.name} <small class="muted">{describe(branch)}</small>
          </span>
          {branch.children.length > 0 && <Tree branches={branch.children} />}
        </li>
      ))}
    </ul>
  );
}
