// The script of /hilfen/<name>/: it opens a shared case, or the one that was here before a reload.
import { aids } from '../../components/aids/loader.ts';

async function openSharedCase(hash: string): Promise<void> {
  const problem = document.querySelector('[data-link-problem]');
  const [[root, wake] = []] = aids;
  problem?.replaceChildren();
  if (!root || !wake || hash === '') return;
  const [{ openCase }] = await Promise.all([import('../../components/aids/mount.tsx'), wake()]);
  const message = await openCase(root, hash);
  if (!message) return;
  const notice = Object.assign(document.createElement('p'), { className: 'notice tone-error' });
  notice.textContent = `${message} Sie sehen deshalb nicht den geteilten Fall.`;
  problem?.replaceChildren(notice);
}

addEventListener('hashchange', () => openSharedCase(location.hash));
void openSharedCase(typeof history.state === 'string' ? history.state : location.hash);
