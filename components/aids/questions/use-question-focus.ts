import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Each time `place` changes, brings the frame into view and puts the focus on its answer, or else on the frame. */
export function useQuestionFocus(place: unknown): RefObject<HTMLDivElement> {
  const frame = useRef<HTMLDivElement>(null);
  const shown = useRef(place);
  useLayoutEffect(() => {
    const { current: element } = frame;
    if (!element || shown.current === place) return;
    shown.current = place;
    const answer = element.querySelector<HTMLElement>('input:checked') ?? element.querySelector('input');
    (answer ?? element).focus({ preventScroll: true });
    const { top } = element.getBoundingClientRect();
    const isInView = top >= 0 && top < innerHeight / 3;
    element.scrollIntoView({ block: isInView ? 'nearest' : 'start' });
  }, [place]);
  return frame;
}
