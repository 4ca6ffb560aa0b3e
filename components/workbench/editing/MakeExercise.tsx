import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { asLineNotation, viewIn } from '../../editor/written-text.ts';
import { LoadedMaker } from '../../exercise/LoadedMaker.tsx';
import type { Sheet } from '../sheets/sheets.ts';

/** Gives the exercise maker the editor's text in a line notation. */
export function MakeExercise({ content, profile }: Pick<Sheet, 'content' | 'profile'>): JSX.Element {
  const notation = asLineNotation(content.view.notation.id) ?? 'pica3';
  const { text } = useMemo(() => viewIn(content.history.present, notation, content.detect), [content]);
  return <LoadedMaker place="werkbank" record={text} notation={notation} profile={profile} />;
}
