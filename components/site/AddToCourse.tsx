import type { JSX } from 'preact';
import { Icon } from './Icon.tsx';
import { Menu } from './Menu.tsx';

const MENU_ID = 'fuer-lehrende';

/** Adds the page's one step to a course: a button for those who have begun one, and a menu for all others. */
export function AddToCourse({ address, label }: { address: string; label: string }): JSX.Element {
  return (
    <div class="needs-js no-print" data-pagefind-ignore>
      <button type="button" class="button quiet small for-trainers" data-add-to-course={address}>
        <Icon name="plus" /> {label}
      </button>
      <div class="not-for-trainers">
        <Menu label="Für Lehrende" id={MENU_ID}>
          <button type="button" data-add-to-course={address} popovertarget={MENU_ID} popovertargetaction="hide">
            {label}
          </button>
        </Menu>
      </div>
    </div>
  );
}
