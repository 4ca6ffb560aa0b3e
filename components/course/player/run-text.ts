// A run as one line of plain ASCII, for the browser's storage and for `cmi.suspend_data` alike:
// `1.<course key>.<position>.<a letter for each step>.<base64 of zlib of the answers as JSON>`.
import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';
import * as v from 'valibot';
import { answerSchema } from '../../exercise/progress.ts';
import { type Course, isNote } from '../course.ts';
import { type Answer, MARKS, type Run, type StepMark } from './run.ts';

const VERSION = '1';

/** Tells courses apart by their steps (FNV-1a). A new title, time or wording of a note keeps a trainee's run. */
export function keyOf({ steps }: Pick<Course, 'steps'>): string {
  let hash = 0x811c9dc5;
  for (const byte of strToU8(JSON.stringify(steps.map((step) => (isNote(step) ? step.title : step.address))))) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

type PlacedAnswer = [string, Answer];

const pack = (answers: PlacedAnswer[]): string =>
  btoa(strFromU8(zlibSync(strToU8(JSON.stringify(Object.fromEntries(answers)))), true));

/** Position and marks always fit. The longest answers are left out until the rest does. */
export function writeRun({ position, marks, answers }: Run, key: string, limit = Infinity): string {
  const head = [VERSION, key, position, marks.map((mark) => MARKS[mark]).join(''), ''].join('.');
  const size = ([, { answer }]: PlacedAnswer): number => answer?.text.length ?? 0;
  const kept = Object.entries(answers).sort((a, b) => size(a) - size(b));
  while (kept.length > 0) {
    const text = head + pack(kept);
    if (text.length <= limit) return text;
    // By the share that is too much, since this runs on each key.
    kept.length = Math.floor((kept.length * limit) / text.length);
  }
  return head;
}

function unpack(packed: string): Run['answers'] {
  try {
    const answers = Object.entries<Answer>(JSON.parse(strFromU8(unzlibSync(strToU8(atob(packed), true)))));
    return Object.fromEntries(answers.filter(([, answer]) => v.is(answerSchema, answer)));
  } catch {
    return {};
  }
}

/** Returns nothing for the run of another course. Answers that are damaged cost no marks. */
export function readRun(text: string, key: string, length: number): Run | undefined {
  const [version, owner, place, letters = '', packed = ''] = text.split('.');
  const names = Object.keys(MARKS) as StepMark[];
  const marks = [...letters].flatMap((letter) => names.find((name) => MARKS[name] === letter) ?? []);
  const position = Number(place);
  if (version !== VERSION || owner !== key || marks.length !== length) return undefined;
  return Number.isInteger(position) && position >= 0 && position <= length
    ? { position, marks, answers: unpack(packed) }
    : undefined;
}
