import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  explainRecords,
  type FieldExplanation,
  introductionTo,
  type Phrase,
} from '../../rules-core/entries/explaining.ts';
import { FIELDS, germanNumber, type Notation } from '../../rules-core/entries/records.ts';
import { linesHtml } from '../editor/static-text.ts';
import { fieldAnchor, formatsHref } from '../site/addresses.ts';
import './explained.css';

export interface ExplainedProps {
  text: string;
  notation: Notation;
}

/** A sheet may hold a whole export, and nobody reads that many sentences. */
const MOST_FIELDS = 500;

function Sentences({ of }: { of: readonly Phrase[] }): JSX.Element {
  const parts = of.flatMap((sentence) => [...sentence, ' ']);
  return (
    <>
      {parts.map((part) => {
        if (typeof part === 'string') return part;
        return part.kind === 'typed' ? <code translate={false}>{part.text}</code> : <b>{part.text}</b>;
      })}
    </>
  );
}

function ExplainedField({ field, text, notation }: ExplainedProps & { field: FieldExplanation }): JSX.Element {
  const entry = FIELDS.find(({ tag }) => tag === field.tag);
  const line = linesHtml({ text: text.slice(field.from, field.to), notation, findings: [] });
  return (
    <li data-explanation>
      <div class="explained-line" translate={false} dangerouslySetInnerHTML={{ __html: line }} />
      <p>
        <Sentences of={field.meaning} />
      </p>
      <p class="explained-marks">
        <Sentences of={field.marks} />
        {entry && (
          <a class="no-print" href={formatsHref(fieldAnchor(entry.tag))}>
            Mehr zu „{entry.label}“
          </a>
        )}
      </p>
    </li>
  );
}

export function ExplainedRecords({ text, notation }: ExplainedProps): JSX.Element {
  const records = useMemo(() => explainRecords(text, notation), [text, notation]);
  const shown = new Set(records.flat().slice(0, MOST_FIELDS));
  const lists = records.map((fields) => fields.filter((field) => shown.has(field))).filter(({ length }) => length > 0);
  return (
    <div class="explained">
      <p class="explained-marks">
        {lists.length > 0 ? <Sentences of={introductionTo(notation)} /> : 'Hier steht noch kein Feld.'}
      </p>
      {lists.map((fields, at) => (
        <ul key={at} aria-label={lists.length > 1 ? `Felder von Datensatz ${at + 1}` : 'Felder'}>
          {fields.map((field, place) => (
            <ExplainedField key={place} {...{ field, text, notation }} />
          ))}
        </ul>
      ))}
      {records.flat().length > MOST_FIELDS && <p>Erklärt sind die ersten {germanNumber(MOST_FIELDS)} Felder.</p>}
    </div>
  );
}
