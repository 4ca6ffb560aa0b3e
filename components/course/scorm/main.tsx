// The script of a package.
import { render } from 'preact';
import { ignoreDoubleClicks } from '../../site/double-click.ts';
import { Player } from '../player/Player.tsx';
import { browserRunStorage } from '../player/run-storage.ts';
import { findApi, openSession } from './lms.ts';
import { DATA_NAME, type PackageData } from './package-data.ts';

const { course, contents }: PackageData = Reflect.get(window, DATA_NAME);
const api = findApi(window);
const session = api && openSession(api, course, contents);
const stage = document.querySelector('.course-stage');

if (session) {
  addEventListener('pagehide', session.finish);
  // While the page is still whole, which a platform may need to reach its server.
  addEventListener('beforeunload', session.commit);
  document.addEventListener('visibilitychange', () => document.hidden && session.commit());
}
ignoreDoubleClicks();
document.addEventListener('click', () => document.querySelector('.copy-status')?.replaceChildren(), true);

if (stage) {
  render(
    <>
      {api && !session && (
        <p class="notice tone-warning" role="alert">
          Die Lernplattform hat den Start nicht angenommen und erfährt deshalb nichts von Ihrem Stand.
        </p>
      )}
      <Player course={course} contents={contents} storage={session ?? browserRunStorage(course)} />
    </>,
    stage,
  );
}
