import { assignmentOf, type ExerciseData } from '../../components/exercise/exercise.ts';
import { flawsOf } from '../../rules-core/training/proof.ts';
import type { Kind } from './labels.ts';

export interface ExerciseFile {
  /** The content file, for messages to its editor. */
  file: string;
  kind: Kind;
  data: ExerciseData;
}

const ID = /^[a-z0-9]+(?:-[a-z0-9]+)*$/;

function flawsOfKind({ kind, data: { start, options } }: ExerciseFile): string[] {
  if (kind !== 'decide' && options) return ['„options“ gibt es nur bei „kind: decide“.'];
  if (kind === 'mend' && !start) return ['Zum Fehlerfinden gehört ein Ausgangstext („start“).'];
  const isSound = options && options.length > 1 && options.filter(({ right }) => right).length === 1;
  if (kind !== 'decide' || isSound) return [];
  return ['Eine Entscheidung braucht mindestens zwei „options“, genau eine davon mit „right: true“.'];
}

/** What is wrong with the exercises, each line naming its file. */
export function findExerciseProblems(exercises: readonly ExerciseFile[]): string[] {
  return exercises.flatMap((exercise) => {
    const { file, kind, data } = exercise;
    const twin = exercises.find((other) => other !== exercise && other.data.id === data.id);
    // In a decision the record may rightly stay as it is: what does not pass is to choose nothing.
    const assignment = { ...assignmentOf(data), ...(kind === 'decide' && { start: '' }) };
    return [
      ...(ID.test(data.id) ? [] : ['Der Dateiname darf nur aus a bis z, Ziffern und Bindestrichen bestehen.']),
      ...(twin ? [`Diesen Namen hat schon ${twin.file}.`] : []),
      ...(data.passage ? [] : ['Den Anker unter „passage“ gibt es in der Richtlinie nicht.']),
      ...flawsOfKind(exercise),
      ...flawsOf(assignment),
    ].map((problem) => `${file}: ${problem}`);
  });
}
