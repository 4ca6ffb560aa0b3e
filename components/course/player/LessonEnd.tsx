import type { JSX } from 'preact';
import { Icon } from '../../site/Icon.tsx';
import { href } from '../../site/paths.ts';
import type { ReadyMade } from '../ready-made.ts';

/** Where a lesson leads. The player opens all other links in a new tab. */
export function LessonEnd({ next }: { next: ReadyMade | undefined }): JSX.Element {
  return (
    <p class="course-row no-print">
      <a class="button primary" target="_self" href={next?.href ?? href('/lernen/#danach')}>
        {next ? `Nächste Lektion: ${next.title}` : 'Geschafft: So geht es in der Praxis'} <Icon name="onward" />
      </a>
    </p>
  );
}
