// A rule only proposes that its fix is safe. Here that is granted or refused.
import { type Notation, readRecords } from '../notations/notation.ts';
import { applyEdits, type Change, type TextEdit } from '../record/change.ts';
import type { Field, GndRecord, Span, Subfield } from '../record/model.ts';
import { isNamePart, nfc } from '../record/names.ts';
import { OLD_USAGE_NOTE } from '../vocabulary/usage-notes.ts';
import { isReadWithCertainty } from './certainty.ts';
import type { CheckedRecord } from './checker.ts';

/** A fix that its rule calls safe. */
export interface Candidate {
  changes: readonly Change[];
  fix: { edits: readonly TextEdit[]; safe: boolean };
}

interface CheckedText {
  text: string;
  notation: Notation;
  /** Checks a record by the rules of all topics. */
  check(record: GndRecord): CheckedRecord;
}

/** Each trial checks the whole record again. Past this many characters in all, several fixes share a trial. */
const TRIAL_BUDGET = 30_000;

/** Real records end the note in „Gebietskörperschaft“ as well. */
const isOldUsageNote = (text: string): boolean =>
  nfc(text)
    .replace(/Gebietsk(?=örperschaft\.?$)/, 'K')
    .replace(/\.$/, '') === OLD_USAGE_NOTE;

/** MARC's `$9 v:` holds nothing but its code. */
const isBlank = ({ value, writtenValue }: Subfield): boolean =>
  writtenValue.trim() === '' || (value === '' && /^\w:$/.test(writtenValue.trim()));

const spelt = (subfields: readonly Subfield[]): string =>
  nfc(subfields.map(({ writtenCode, writtenValue }) => `\n${writtenCode} ${writtenValue.trim()}`).join(''));

/** Whether `kept` holds all that is written in `copy`, and beyond that nothing that makes it another name. */
function repeats(copy: Field, kept: Field): boolean {
  const { length } = copy.subfields;
  if (kept === copy || kept.indicators !== copy.indicators || kept.subfields.length < length) return false;
  return (
    spelt(kept.subfields.slice(0, length)) === spelt(copy.subfields) && !kept.subfields.slice(length).some(isNamePart)
  );
}

function mayRemove(field: Field, record: GndRecord, isAtFault: (field: Field) => boolean): boolean {
  const written = record.written.find(({ from }) => from === field.from) ?? field;
  const [first, ...others] = written.subfields.filter((subfield) => !isBlank(subfield));
  if (!first || (others.length === 0 && isOldUsageNote(first.value))) return true;
  // A variant that repeats a faulty preferred name may be the one that is right.
  return record.written.some(
    (kept) => repeats(written, kept) && (kept.writtenTag === written.writtenTag || !isAtFault(kept)),
  );
}

function losesNothing(change: Change, record: GndRecord, isAtFault: (field: Field) => boolean): boolean {
  if (change.kind === 'remove-field') return mayRemove(change.field, record, isAtFault);
  if (change.kind !== 'replace-subfield' || change.subfields.length > 0) return true;
  const { field, subfield } = change;
  const isCopy = (other: Subfield): boolean => other !== subfield && spelt([other]) === spelt([subfield]);
  return isBlank(subfield) || field.subfields.some(isCopy);
}

/** Of several things with spans, those that neither overlap nor touch one before them. */
export function apart<T>(items: readonly T[], spansOf: (item: T) => readonly Span[]): T[] {
  const covered = items.map((item) => ({
    item,
    from: Math.min(...spansOf(item).map(({ from }) => from)),
    to: Math.max(...spansOf(item).map(({ to }) => to)),
  }));
  const chosen: typeof covered = [];
  for (const next of covered.sort((a, b) => a.from - b.from || b.to - a.to))
    if (next.from > (chosen.at(-1)?.to ?? -1)) chosen.push(next);
  return chosen.map(({ item }) => item);
}

const errorsOf = ({ findings }: CheckedRecord): string[] =>
  findings.flatMap(({ severity, rule, tag }) => (severity === 'error' ? `${rule} ${tag}` : []));

/** Whether each new value is read back as it was meant. Escapes can hide where a part of a subfield stands. */
function holdsNewValues({ fields, written }: GndRecord, changes: readonly Change[]): boolean {
  const values = new Set([...fields, ...written].flatMap(({ subfields }) => subfields.map(({ value }) => value)));
  return changes.every((change) => change.kind !== 'set-value' || values.has(change.value));
}

/** Applies fixes on trial. The record must stay one record of its kind, hold the new values and gain no error. */
function leavesSound(candidates: readonly Candidate[], before: CheckedRecord, source: CheckedText): boolean {
  const { from, to } = before.body.record;
  const tried = apart(candidates, ({ fix }) => fix.edits);
  const edits = tried.flatMap(({ fix }) =>
    fix.edits.map((edit) => ({ ...edit, from: edit.from - from, to: edit.to - from })),
  );
  // A record may hold blank lines, which without the text around it would end it.
  const text = applyEdits(source.text.slice(from, to), edits).replace(/[\r\n]\s+/g, '\n');
  const [record, another] = readRecords(text, source.notation);
  const changes = tried.flatMap(({ changes }) => changes);
  if (!record || another || !holdsNewValues(record, changes)) return false;
  const after = source.check(record);
  const known = errorsOf(before);
  const isKnown = (error: string): boolean => known.includes(error) && known.splice(known.indexOf(error), 1).length > 0;
  return after.skipped === before.skipped && errorsOf(after).every(isKnown);
}

/** Those of a record's proposed fixes that may be applied unseen, alone or together. */
export function safeAmong(candidates: readonly Candidate[], record: GndRecord, source: CheckedText): Candidate[] {
  if (candidates.length === 0 || !isReadWithCertainty(record, source.text, source.notation.dialect)) return [];
  const before = source.check(record);
  // A finding on a whole field says that another one is missing; one on a part, that the field is wrong.
  const isAtFault = (field: Field): boolean =>
    before.findings.some(({ from, to }) => from > field.from && to <= field.to);
  const harmless = candidates.filter(
    ({ changes, fix }) => fix.edits.length > 0 && changes.every((change) => losesNothing(change, record, isAtFault)),
  );
  const size = Math.ceil((harmless.length * (record.to - record.from)) / TRIAL_BUDGET);
  const safe: Candidate[] = [];
  for (let at = 0; at < harmless.length; at += size) {
    const group = harmless.slice(at, at + size);
    if (leavesSound(group, before, source)) safe.push(...group);
  }
  return safe.length < 2 || leavesSound(safe, before, source) ? safe : [];
}
