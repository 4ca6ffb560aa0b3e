// Turns the home page's task „Lernen“ into „Weiterlernen“. It loads the rest only once a course is begun.
import { createStore } from '../storage/store.ts';

const runStore = createStore({ name: 'kursstand', version: 1, parse: (data) => data as Record<string, string> });
const link = document.querySelector<HTMLAnchorElement>('#lernen a');
const [label, summary] = link?.children ?? [];
const plain = { href: link?.href ?? '', label: label?.textContent ?? '', summary: summary?.textContent ?? '' };

async function offer(): Promise<void> {
  const runs = runStore.get();
  if (!runs || !link) return;
  const [{ fetchReadyMade }, { courseToResume }] = await Promise.all([
    import('./ready-made.ts'),
    import('./standing.ts'),
  ]);
  const course = courseToResume(await fetchReadyMade(), runs);
  link.href = course?.href ?? plain.href;
  label?.replaceChildren(course ? 'Weiterlernen' : plain.label);
  summary?.replaceChildren(course?.title ?? plain.summary);
}

// Without a network, the task still leads to the lessons.
const tryOffer = (): void => void offer().catch(() => {});
tryOffer();
runStore.watch(tryOffer);
