import type { JSX } from 'preact';
import { Menu } from '../../site/Menu.tsx';
import { quoted } from '../../site/quoted.ts';
import { EMPTY_COURSE, titleOf } from '../course.ts';
import { type CourseDrafts, changeDrafts, currentOf, openDraft, removeCurrentDraft } from '../drafts.ts';
import { countSteps } from '../wording.ts';
import { noteRemoval } from './removals.ts';

export function DraftChoice({ drafts }: { drafts: CourseDrafts }): JSX.Element {
  const course = currentOf(drafts);
  const { length } = drafts.courses;

  function remove(): void {
    const name = quoted(titleOf(course));
    if (course.steps.length > 0 && !confirm(`Den Entwurf ${name} löschen?`)) return;
    noteRemoval({ message: `Der Entwurf ${name} ist gelöscht.`, undo: removeCurrentDraft() });
  }

  return (
    <Menu label={length > 1 ? `Entwürfe (${length})` : 'Entwürfe'}>
      {drafts.courses.map((draft, current) => (
        <button
          key={current}
          type="button"
          aria-current={current === drafts.current}
          onClick={() => changeDrafts(({ courses }) => ({ courses, current }))}
        >
          {titleOf(draft)} ({countSteps(draft.steps.length)})
        </button>
      ))}
      <hr />
      <button type="button" onClick={() => openDraft(EMPTY_COURSE)}>
        Neuen Kurs beginnen
      </button>
      <button type="button" onClick={() => openDraft({ ...course, title: `${titleOf(course)} (Kopie)` })}>
        Kopie anlegen
      </button>
      <button type="button" onClick={remove}>
        Diesen Entwurf löschen
      </button>
    </Menu>
  );
}
