import { useLayoutEffect, useState } from 'preact/hooks';
import { CASE_LINK, type SharedCase } from '../aids/case-link.ts';
import { encodeLink } from '../share/link.ts';

/** The address of an aid as a step, with its case. Without `hasCase`, or if that is too long, it is the bare aid's. */
export function useCaseAddress({ aid, values }: SharedCase, hasCase: boolean): string {
  const [fragment, setFragment] = useState('');
  useLayoutEffect(() => {
    let isLatest = true;
    if (hasCase)
      void encodeLink(CASE_LINK, { aid, values }).then(
        (link) => isLatest && setFragment(link.status === 'ok' ? `#${link.fragment}` : ''),
      );
    return () => {
      isLatest = false;
    };
  }, [aid, values, hasCase]);
  return `/hilfen/${aid}/${hasCase ? fragment : ''}`;
}
