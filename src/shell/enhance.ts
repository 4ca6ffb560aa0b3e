// The one script of the shell. Every page reads well without it.
import { watchAddToCourse } from '../../components/course/trigger.ts';
import { watchSearchTrigger } from '../../components/search/trigger.ts';
import { ignoreDoubleClicks } from '../../components/site/double-click.ts';
import { watchCopyLinks } from './copy-links.ts';
import { watchCurrentSection } from './current-section.ts';
import { revealCurrentPage, watchMenu } from './menu.ts';
import { watchThemeSwitch } from './theme-switch.ts';
import { watchTrainer } from './trainer.ts';

function each(selector: string, enhance: (element: HTMLElement) => void): void {
  document.querySelectorAll<HTMLElement>(selector).forEach(enhance);
}

ignoreDoubleClicks();
watchAddToCourse();
watchTrainer();
each('.copy-status', watchCopyLinks);
each('[data-theme-switch]', watchThemeSwitch);
each('.search-trigger', watchSearchTrigger);
each('.site-nav', watchMenu);
each('.site-nav', revealCurrentPage);
each('.toc-column', watchCurrentSection);
each('[data-print]', (button) => button.addEventListener('click', () => print()));
