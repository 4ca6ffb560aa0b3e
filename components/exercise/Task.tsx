import type { JSX } from 'preact';
import { Icon } from '../site/Icon.tsx';
import './exercise.css';
import type { ExerciseData } from './exercise.ts';
import { RulesBadge } from './RulesBadge.tsx';
import { Paragraphs } from './Sentences.tsx';

export function Task({ task, vorlage, profile, basis, isSolved }: ExerciseData & { isSolved?: boolean }): JSX.Element {
  return (
    <>
      <p class="exercise-rules muted" data-pagefind-ignore>
        {isSolved && (
          <span class="badge tone-ok no-print" data-solved>
            <Icon name="check" /> Von Ihnen gelöst
          </span>
        )}
        <RulesBadge profile={profile} /> {basis && <a href={basis.href}>{basis.title}</a>}
        {basis?.standing && ` · ${basis.standing}`}
        {basis?.todayHref && (
          <span class="no-print">
            {' · '}
            <a href={basis.todayHref}>Was heute gilt</a>
          </span>
        )}
      </p>
      <Paragraphs text={task} />
      {vorlage && (
        <figure class="exercise-vorlage">
          <figcaption class="overline">Vorlage</figcaption>
          <p class="exercise-text">{vorlage}</p>
        </figure>
      )}
    </>
  );
}
