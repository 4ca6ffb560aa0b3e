import type { JSX } from 'preact';
import type { Stage } from './chain.ts';

function describeLink({ forward, back }: NonNullable<Stage['link']>): string {
  if (forward && back) return 'Mit dem vorigen Namen in beide Richtungen verknüpft';
  if (forward) return 'Die Verknüpfung zum Vorgänger (vorg) fehlt';
  return back ? 'Beim Vorgänger fehlt die Verknüpfung hierher (nach)' : 'Mit dem vorigen Namen nicht verknüpft';
}

function percent(part: number): string {
  return `${(part * 100).toFixed(1)}%`;
}

export function Timeline({ stages }: { stages: readonly Stage[] }): JSX.Element {
  return (
    <ol class="timeline">
      {stages.map(({ name, period, bar, link }, index) => {
        const broken = link && !(link.forward && link.back);
        return (
          <li key={index} class={broken ? 'broken' : undefined}>
            <span>{name}</span> <span class="muted">{period}</span>{' '}
            <span class="timeline-axis">
              {bar && (
                <span
                  class={bar.open ? 'open' : undefined}
                  style={{ marginLeft: percent(bar.from), width: percent(bar.to - bar.from) }}
                />
              )}
            </span>
            {link && <small class={broken ? undefined : 'visually-hidden'}>{describeLink(link)}</small>}
          </li>
        );
      })}
    </ol>
  );
}
