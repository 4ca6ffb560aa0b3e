import type { JSX } from 'preact';
import { viewIn, type WrittenText } from '../editor/written-text.ts';
import '../editor/editor.css';
import { linesHtml } from '../editor/static-text.ts';
import { Explain } from '../explain/Explain.tsx';
import './fixed-record.css';
import { useNotation } from './use-notation.ts';

/** Records to read, not to edit, in the reader's notation. */
export function FixedRecord({ explains, ...source }: WrittenText & { explains?: boolean }): JSX.Element {
  const view = viewIn(source, useNotation(source.notation));
  return (
    <>
      <div class="record-editor fixed-record" translate={false}>
        <div class="record-text" dangerouslySetInnerHTML={{ __html: linesHtml({ ...view, findings: [] }) }} />
      </div>
      {explains && <Explain text={view.text} notation={view.notation} />}
    </>
  );
}
