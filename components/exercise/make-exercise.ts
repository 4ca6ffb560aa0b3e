import { faultsIn, flawsOf, needsOwnNotation } from '../../rules-core/entries/exercises.ts';
import { detectLineNotation, type LineNotationId, type Profile } from '../../rules-core/entries/records.ts';
import { viewIn } from '../editor/written-text.ts';
import { encodeLink } from '../share/link.ts';
import { EXERCISE_LINK, MOST_HINTS, type SharedExercise } from './exercise-link.ts';

/** What a trainer has typed. `hints` has one hint a line. */
export type ExerciseForm = Record<'title' | 'task' | 'start' | 'solution' | 'hints', string>;

/** `onlyIn` names the notation that the exercise is held to. */
export type Made =
  | { status: 'ok'; fragment: string; warnings: string[]; onlyIn: string | undefined }
  | { status: 'refused'; problems: string[] };

/** Proves a trainer's exercise as the build proves ours, and packs it into a link's fragment. */
export async function makeExercise(form: ExerciseForm, preferred: LineNotationId, profile: Profile): Promise<Made> {
  const notation = detectLineNotation(form.solution, preferred);
  const start = { text: form.start.trim(), notation: detectLineNotation(form.start, notation.id).id };
  const exercise: SharedExercise = {
    title: form.title.trim(),
    task: form.task.trim(),
    notation: notation.id,
    start: viewIn(start, notation.id).text,
    solution: form.solution.trim(),
    profile,
    hints: form.hints.split('\n').flatMap((hint) => hint.trim() || []),
  };
  const problems = [
    ...(exercise.task ? [] : ['Die Aufgabe fehlt.']),
    ...(exercise.hints.length > MOST_HINTS ? [`Eine Übung hat höchstens ${MOST_HINTS} Tipps.`] : []),
    ...flawsOf(exercise, { allowWarnings: true, allowOwnNotation: true }),
  ];
  if (problems.length > 0) return { status: 'refused', problems };
  const link = await encodeLink(EXERCISE_LINK, exercise);
  if (link.status === 'refused') return { status: 'refused', problems: [link.message] };
  const warnings = faultsIn(exercise.solution, notation, exercise).map(({ message }) => message);
  return { ...link, warnings, onlyIn: needsOwnNotation(exercise) ? notation.label : undefined };
}
