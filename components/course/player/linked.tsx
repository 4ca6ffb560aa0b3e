import { render } from 'preact';
import { courseHref } from '../../site/addresses.ts';
import { showStatus } from '../../site/clipboard.ts';
import { Icon } from '../../site/Icon.tsx';
import { type Course, titleOf } from '../course.ts';
import { openDraft } from '../drafts.ts';
import { loadSteps } from '../load.ts';
import { PackageButton } from '../scorm/PackageButton.tsx';
import { courseUrl, viewIn } from '../views.ts';
import { Player } from './Player.tsx';
import { browserRunStorage } from './run-storage.ts';

/** Loads the course of a link. Resolves to the function that shows it. */
export async function preparePlayer(
  course: Course,
  onLeave: () => Promise<void>,
): Promise<(root: HTMLElement) => void> {
  const contents = await loadSteps(course.steps);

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
        {...{ course, contents }}
        storage={browserRunStorage(course)}
        startView={viewIn(location.search)}
        onView={(view) => history.replaceState(null, '', courseUrl(location.hash.slice(1), view))}
      >
        <button type="button" class="button quiet small" onClick={editCopy}>
          <Icon name="fix" /> Als Kopie bearbeiten
        </button>
        <PackageButton course={course} class="button quiet small" />
      </Player>,
      root,
    );
  };
}
