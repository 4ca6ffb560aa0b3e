import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import './editor.css';
import type { Content } from './marks.ts';
import type { EditorEvents } from './parts.ts';
import { staticHtml } from './static-text.ts';
import { createSurface, type Surface } from './surface.ts';

export type EditorHandle = Pick<Surface, 'reveal' | 'selection'>;

interface Props extends Content, EditorEvents {
  label: string;
  handle?: RefObject<EditorHandle>;
}

/** A controlled editor: the owner keeps text and history, and answers `onChange` with new props at once. */
export function RecordEditor(props: Props): JSX.Element {
  const { text, notation, findings, label, handle } = props;
  const content = { text, notation, findings };
  const host = useRef<HTMLDivElement>(null);
  const hint = useRef<HTMLParagraphElement>(null);
  const surface = useRef<Surface>();
  const latest = useRef(props);
  latest.current = props;
  // Preact draws the text once. From then on it belongs to the surface.
  const [html] = useState(() => ({ __html: staticHtml(content, label) }));

  useLayoutEffect(() => {
    if (!host.current || !hint.current) return;
    const events: EditorEvents = {
      onChange: (changed, typedAt) => latest.current.onChange(changed, typedAt),
      onUndo: () => latest.current.onUndo(),
      onRedo: () => latest.current.onRedo(),
    };
    const created = createSurface({ host: host.current, hint: hint.current, label, events }, content);
    surface.current = created;
    if (handle) handle.current = created;
    return created.destroy;
  }, []);
  useLayoutEffect(() => surface.current?.show(content), [text, notation, findings]);

  return (
    <div class="record-editor">
      <div data-record ref={host} dangerouslySetInnerHTML={html} />
      <p class="record-hint" ref={hint} />
    </div>
  );
}
