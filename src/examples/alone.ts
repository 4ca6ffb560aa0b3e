// The script of /beispiele/<id>/.
import { examples } from '../../components/example/loader.ts';
import { copyText } from '../../components/site/clipboard.ts';

const PROJECTOR = { name: 'ansicht', value: 'beamer' } as const;

function adaptToFrame(): void {
  if (window.self === window.top) return;
  document.documentElement.classList.add('framed');
  // The course's frame is too small for the whole site.
  document.head.append(Object.assign(document.createElement('base'), { target: '_blank' }));
}

/** The view is part of the address, so that a slide can link to it. */
function watchProjector(button: HTMLElement): void {
  function show(large: boolean): void {
    document.documentElement.classList.toggle('projector', large);
    button.setAttribute('aria-checked', String(large));
  }
  show(new URLSearchParams(location.search).get(PROJECTOR.name) === PROJECTOR.value);
  button.addEventListener('click', () => {
    const large = button.getAttribute('aria-checked') !== 'true';
    const url = new URL(location.href);
    if (large) url.searchParams.set(PROJECTOR.name, PROJECTOR.value);
    else url.searchParams.delete(PROJECTOR.name);
    show(large);
    history.replaceState(null, '', url);
  });
}

/** The build may not know where the site is hosted; the browser does. */
function watchEmbedCode(section: HTMLElement): void {
  const built = section.dataset.embed ?? '';
  for (const token of section.querySelectorAll('.line > span'))
    token.textContent = token.textContent.replace(built, () => location.origin + location.pathname);
  section
    .querySelector('button')
    ?.addEventListener('click', () => copyText('Code', section.querySelector('pre')?.textContent.trim() ?? ''));
}

async function openSharedEdit(): Promise<void> {
  const problem = document.querySelector('[data-link-problem]');
  const [[root, wake] = []] = examples;
  const { hash } = location;
  problem?.replaceChildren();
  if (!root || !wake || hash === '' || hash === `#${root.closest('[data-example]')?.id}`) return;
  const [{ openLink }] = await Promise.all([import('../../components/example/mount.tsx'), wake()]);
  const message = await openLink(root, hash);
  if (!message) return;
  const notice = Object.assign(document.createElement('p'), { className: 'notice tone-error' });
  notice.textContent = `${message} Sie sehen deshalb nicht die geteilte Fassung.`;
  problem?.replaceChildren(notice);
}

/** A frame has the height of the example alone. */
async function explainAtOnce(): Promise<void> {
  const [[root, wake] = []] = examples;
  if (!root || !wake || window.self !== window.top) return;
  await wake();
  if (root.dataset.awake !== undefined) (await import('../../components/example/mount.tsx')).explain(root);
}

adaptToFrame();
document.querySelectorAll<HTMLElement>('[data-projector]').forEach(watchProjector);
document.querySelectorAll<HTMLElement>('[data-embed]').forEach(watchEmbedCode);
addEventListener('hashchange', openSharedEdit);
void explainAtOnce().then(openSharedEdit);
