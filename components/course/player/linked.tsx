import { render } from 'preact';
import { browserMemory } from '../../exercise/progress.ts';
import { courseHref } from '../../site/addresses.ts';
import { showStatus } from '../../site/clipboard.ts';
import { Icon } from '../../site/Icon.tsx';
import { href } from '../../site/paths.ts';
import { type Course, titleOf } from '../course.ts';
import { openDraft } from '../drafts.ts';
import { loadSteps } from '../load.ts';
import { fetchReadyMade } from '../ready-made.ts';
import { PackageButton } from '../scorm/PackageButton.tsx';
import { courseUrl, viewIn } from '../views.ts';
import { LessonEnd } from './LessonEnd.tsx';
import { Player } from './Player.tsx';
import type { Run, RunEvent } from './run.ts';
import { browserRunStorage } from './run-storage.ts';
import { keyOf } from './run-text.ts';

/** Loads the course of a link. Resolves to the function that shows it. */
export async function preparePlayer(
  course: Course,
  onLeave: () => Promise<void>,
): Promise<(root: HTMLElement) => void> {
  const [contents, readyMade] = await Promise.all([loadSteps(course.steps), fetchReadyMade()]);
  const key = keyOf(course);
  const number = readyMade.find((known) => known.key === key && known.title === course.title)?.lesson;
  const next = readyMade.find(({ lesson }) => number && lesson === number + 1);
  const lesson = number ? { number, end: <LessonEnd next={next} /> } : undefined;
  // On a phone, a lesson spares the trainee a trainer's tools.
  const toolLook = `button quiet small ${lesson ? 'course-wide-only' : ''}`;
  const storage = browserRunStorage(course);

  /** One of the site's exercises is then solved on its own page, too. */
  function keep(run: Run, event?: RunEvent): void {
    storage.keep(run, event);
    const step = event?.kind === 'passed' ? contents[event.at] : undefined;
    if (step?.kind === 'exercise' && step.exercise.basis) browserMemory.save(step.exercise.id, { solved: true });
  }

  async function editCopy(): Promise<void> {
    openDraft(course);
    // Without a reload, which would lose the copy where the browser stores nothing.
    history.pushState(null, '', courseHref());
    await onLeave();
    document.querySelector<HTMLElement>('#entwurf')?.focus({ preventScroll: true });
    document.querySelector('#entwurf')?.scrollIntoView();
    showStatus('Der Kurs ist als neuer Entwurf geöffnet');
  }

  return (root) => {
    document.title = titleOf(course);
    render(
      <Player
        {...{ course, contents, lesson }}
        storage={{ ...storage, keep }}
        startView={viewIn(location.search)}
        onView={(view) => history.replaceState(null, '', courseUrl(location.hash.slice(1), view))}
      >
        {lesson && (
          <a class="button quiet small" href={href('/lernen/')} target="_self">
            <Icon name="back" /> Alle Lektionen
          </a>
        )}
        <button type="button" class={toolLook} onClick={editCopy}>
          <Icon name="fix" /> Als Kopie bearbeiten
        </button>
        <PackageButton course={course} class={toolLook} />
      </Player>,
      root,
    );
  };
}
