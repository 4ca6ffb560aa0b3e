// The run-time of SCORM 1.2, as a learning platform offers it.

export interface ScormApi {
  LMSInitialize(empty: ''): string;
  LMSFinish(empty: ''): string;
  LMSCommit(empty: ''): string;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): string;
}

/** Whether the platform says yes. Some answer with a boolean, and some throw without a network. */
export function agrees(call: () => string): boolean {
  try {
    return String(call()) === 'true';
  } catch {
    return false;
  }
}

/** A window and the frames around it, from the inside out. */
function framesOf(inner: Window): Window[] {
  return inner.parent && inner.parent !== inner ? [inner, ...framesOf(inner.parent)] : [inner];
}

function apiIn(frame: Window): ScormApi | undefined {
  try {
    const api: ScormApi | undefined = Reflect.get(frame, 'API');
    return api?.LMSInitialize ? api : undefined;
  } catch {
    // A frame of another origin; one further out may be ours again.
    return undefined;
  }
}

/** Looks in the frames around a window, then in the window that opened them, and so on. */
export function findApi(start: Window): ScormApi | undefined {
  const frames = new Set(framesOf(start));
  for (const frame of frames) {
    const api = apiIn(frame);
    if (api) return api;
    if (frame.parent === frame && frame.opener) for (const other of framesOf(frame.opener)) frames.add(other);
  }
  return undefined;
}
