import { useLayoutEffect } from 'preact/hooks';

type Events = WindowEventMap & DocumentEventMap;

/** Hears an event before any element does, with the listener of the latest render. */
export function useWindowEvent<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void {
  useLayoutEffect(() => {
    addEventListener(type, listener as EventListener, true);
    return () => removeEventListener(type, listener as EventListener, true);
  });
}
