// Carries out a change of name on a record in its text.
import { TAG } from '../format/fields.ts';
import { compareNameParts, type NameComparison } from '../names/compare.ts';
import { readNameLike } from '../names/place-name.ts';
import { editsFor } from '../notations/edits.ts';
import { type Notation, readRecords, type WritableNotation } from '../notations/notation.ts';
import { applyEdits, type Change } from '../record/change.ts';
import { dateRange } from '../record/dates.ts';
import type { Field, GndRecord } from '../record/model.ts';
import { displayName, exactKey, nameParts } from '../record/names.ts';
import { quote } from '../wording.ts';
import { writtenDate } from './draft-record.ts';
import type { GivenName, Name } from './facts.ts';
import { codeOf } from './inheritance.ts';
import { choiceFor, minorChanges, type NameChoice } from './minor-change.ts';
import { filedName, levelsAfter } from './name-forms.ts';
import { obstacleTo, type SplitRequest, split } from './split.ts';
import type { Task } from './tasks.ts';

export interface NameChangeRequest extends SplitRequest {
  /** The new name. */
  name: GivenName;
  /** Counts where the verdict is `undecided`. */
  decide?: 'split' | 'no-split' | undefined;
  /** Which record of the text, from 0. */
  record?: number | undefined;
  /** Whether a new spelling comes from a spelling reform. */
  followsReform?: boolean | undefined;
  /** Its superior's change has already reminded the reader of the bodies below. */
  followsSuperior?: boolean | undefined;
}

export interface Subordinate {
  name: string;
  newName: string;
  hasSuccessor: boolean;
  /** Changes its name in turn, in the changed text. */
  request: NameChangeRequest;
}

export interface NameChange extends NameComparison {
  /** What was done: a new record, a new name in field 110, a new variant, or nothing. */
  outcome: 'split' | 'update' | 'variant' | 'none';
  text: string;
  /** Why nothing could be done, in German. It is the `reason` too. */
  problem?: string;
  /** The displayed names of the text's records that stand under the old name. */
  affected: string[];
  /** The same records, where the access point has changed. */
  subordinates: Subordinate[];
  /** What a split offers the new record. A `key` in the request's `without` leaves that field out. */
  inherited: { key: string; label: string; value: string; isTaken: boolean }[];
  /** Without a split, which name stays in field 110. */
  choice?: NameChoice;
  tasks: Task[];
}

const TEXTS = {
  noRecord: 'Der Text enthält diesen Datensatz nicht.',
  unreadable: (why: string) => `Der Datensatz ist nicht ganz lesbar. ${why}`,
  noHeading: 'Der Datensatz braucht genau einen bevorzugten Namen einer Körperschaft (Feld 110).',
  noName: 'Der neue Name fehlt oder ist nicht lesbar.',
  noYear: (year: string) => `${quote(year)} ist kein Jahr. Schreiben Sie es wie 2024 oder 01.07.2024.`,
  form: (label: string) =>
    `In diesem Text (${label}) lässt sich der Name nicht ändern. Wandeln Sie ihn erst in PICA3 um.`,
  elsewhere: (name: string) =>
    `Suchen Sie in der GND weitere Körperschaften unter ${quote(name)}: Auch ihr Sucheinstieg ändert sich.`,
  successor: 'Verknüpfen Sie im alten Datensatz den Nachfolger, sobald der neue seine Nummer hat.',
};

const headingsOf = ({ fields }: GndRecord): Field[] => fields.filter(({ tag }) => tag === TAG.preferredName);
const shown = (subfields: Name): string => displayName({ subfields });
const advice = (text: string): Task => ({ kind: 'advice', text });
const isWritable = (notation: Notation): notation is WritableNotation => 'writeRecord' in notation;

/** The records under a name, each with its place in the text and the units that follow that name. */
function recordsUnder(
  name: Name,
  records: readonly GndRecord[],
): { record: GndRecord; at: number; own: Name; units: Name }[] {
  return records.flatMap((record, at) => {
    const own = headingsOf(record).flatMap((heading) => nameParts(heading));
    const units = levelsAfter(name, own)?.map(({ code, value }) => ({ code, value }));
    return units?.length ? { record, at, own, units } : [];
  });
}

export function changeNameIn(text: string, notation: Notation, request: NameChangeRequest): NameChange {
  const { name, decide, record: place = 0 } = request;
  const nothing = { outcome: 'none' as const, text, affected: [], subordinates: [], inherited: [], tasks: [] };
  const unread: NameChange = { ...nothing, verdict: 'undecided', reason: '', differences: [] };
  const refuse = (problem: string, known = unread): NameChange => ({ ...known, reason: problem, problem });

  const records = [...readRecords(text, notation)];
  const record = records[place];
  if (!record) return refuse(TEXTS.noRecord);
  if (record.problems[0]) return refuse(TEXTS.unreadable(record.problems[0].message));
  const [heading, second] = headingsOf(record);
  const earlier = heading ? nameParts(heading) : [];
  if (!heading || second || earlier.length === 0) return refuse(TEXTS.noHeading);
  const later = filedName(typeof name === 'string' ? readNameLike(name, earlier, shown(earlier)) : name);
  if (later.length === 0) return refuse(TEXTS.noName);

  const below = recordsUnder(earlier, records);
  const judged = { ...nothing, ...compareNameParts(earlier, later), affected: below.map(({ own }) => shown(own)) };
  const verdict = judged.verdict === 'undecided' ? decide : judged.verdict;
  if ((verdict !== 'split' && verdict !== 'no-split') || exactKey(filedName(earlier)) === exactKey(later))
    return judged;
  const { dialect, writer } = notation;
  if (!writer || !isWritable(notation)) return refuse(TEXTS.form(notation.label), judged);

  const year = writtenDate(String(request.year ?? ''));
  const edited = (changes: Change[]): string => applyEdits(text, editsFor({ text, record, dialect, writer }, changes));
  const inTurn = (inserted: number): Subordinate[] =>
    below.map(({ record: { fields }, at, own, units }) => ({
      name: shown(own),
      newName: shown([...later, ...units]),
      hasSuccessor: fields.some((field) => codeOf(field) === 'nach'),
      request: {
        ...request,
        name: [...later, ...units],
        decide: verdict,
        record: at > place ? at + inserted : at,
        without: [],
        followsSuperior: true,
      },
    }));
  const elsewhere = request.followsSuperior ? [] : [advice(TEXTS.elsewhere(shown(earlier)))];

  if (verdict === 'no-split') {
    const choice = choiceFor(earlier, judged.differences, request.followsReform);
    const changed = { ...judged, choice, text: edited(minorChanges(record, heading, later, choice)) };
    if (choice.prefersLater) return { ...changed, outcome: 'update', subordinates: inTurn(0), tasks: elsewhere };
    return { ...changed, outcome: changed.text === text ? 'none' : 'variant' };
  }

  const obstacle = year && !dateRange(year) ? TEXTS.noYear(year) : obstacleTo(record, later, year);
  if (obstacle) return refuse(obstacle, judged);
  const { changes, successor, inherited, notes } = split(record, heading, later, { ...request, year }, notation);
  const closed = edited(changes);
  const end = closed.length - (text.length - record.to);
  const changed = closed.slice(0, end) + notation.frame.between + successor.text + closed.slice(end);
  const reread = [...readRecords(changed, notation)];
  if (reread.length !== records.length + 1 || reread[place + 1]?.problems[0])
    return refuse(TEXTS.form(notation.label), judged);
  return {
    ...judged,
    outcome: 'split',
    text: changed,
    subordinates: inTurn(1),
    inherited: inherited.map(({ key, label, value }) => ({
      key,
      label,
      value,
      isTaken: !request.without?.includes(key),
    })),
    tasks: [...successor.tasks, ...[TEXTS.successor, ...notes].map(advice), ...elsewhere],
  };
}
