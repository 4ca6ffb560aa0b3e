import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './Icon.tsx';
import { quoted } from './quoted.ts';

interface Props {
  anchor?: string;
  /** The page of the target, unless it is this one. */
  page?: string;
  title: string;
  /** What a citation calls the target, such as „Abschnitt“. Without it there is only the link. */
  cite?: string;
  /** The work that a citation names, unless it is this page. */
  source?: string;
  /** Further icons, which wrap together with these. */
  children?: ComponentChildren;
}

/** Static markup; one script on every page makes it copy. Without that script the link is a plain permalink. */
export function CopyLinks({ anchor, page = '', title, cite, source, children }: Props): JSX.Element {
  return (
    <span class="copy-links" data-pagefind-ignore>
      <a
        href={anchor ? `${page}#${anchor}` : page}
        data-copy-link
        title="Link kopieren"
        aria-label={`Link kopieren: ${title}`}
      >
        <Icon name="link" />
      </a>
      {cite && (
        <button
          type="button"
          class="needs-js"
          data-copy-citation={`${cite} ${quoted(title)}`}
          data-citation-source={source}
          title="Zitierangabe kopieren"
          aria-label={`Zitierangabe kopieren: ${title}`}
        >
          <Icon name="quote" />
        </button>
      )}
      {children}
    </span>
  );
}
