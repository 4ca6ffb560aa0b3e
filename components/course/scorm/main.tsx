// The script of a package.
import { render } from 'preact';
import { ignoreDoubleClicks } from '../../site/double-click.ts';
import { Player } from '../player/Player.tsx';
import { browserRunStorage } from '../player/run-storage.ts';
import { findApi } from './api.ts';
import { openSession } from './lms.ts';
import { DATA_NAME, type PackageData } from './package-data.ts';

const RETRY_MS = 5000;
const NOT_BEGUN =
  'Die Lernplattform hat den Start nicht angenommen und erfährt nichts von Ihrem Stand. Öffnen Sie den Kurs neu.';

const { course, contents }: PackageData = Reflect.get(window, DATA_NAME);
const api = findApi(window);
const session = api && openSession(api, course, contents, location.pathname);
const stage = document.querySelector('.course-stage');

if (session) {
  addEventListener('pagehide', session.finish);
  // While the page is still whole, which a platform may need to reach its server.
  addEventListener('beforeunload', session.commit);
  document.addEventListener('visibilitychange', () => document.hidden && session.commit());
  addEventListener('online', session.retry);
  setInterval(session.retry, RETRY_MS);
}
ignoreDoubleClicks();
document.addEventListener('click', () => document.querySelector('.copy-status')?.replaceChildren(), true);

const storage = session ?? { ...browserRunStorage(course), ...(api && { warning: () => NOT_BEGUN }) };
if (stage) render(<Player {...{ course, contents, storage }} />, stage);
