import { type CheckedRecord, type Checker, type CheckOptions, checkerFor, type RawFinding } from './engine/checker.ts';
import { DEFAULT_PROFILE } from './engine/labels.ts';
import type { Rule, Severity } from './engine/rule.ts';
import { type Candidate, safeAmong } from './engine/safety.ts';
import { FIELDS } from './format/fields.ts';
import { editsFor } from './notations/edits.ts';
import { type Notation, type NotationId, readRecords } from './notations/notation.ts';
import type { TextEdit } from './record/change.ts';
import type { GndRecord, Span } from './record/model.ts';
import { ruleById, STAGES } from './rules/index.ts';

export interface Fix {
  title: string;
  /** They refer to the checked text and do not overlap. */
  edits: TextEdit[];
  /** Whether it may be applied unseen: the record was read with certainty, loses nothing and gains no error. */
  safe: boolean;
}

/** `from` and `to` are UTF-16 offsets into the checked text. */
export interface Finding extends Span {
  rule: string;
  severity: Severity;
  message: string;
  /** The number of the field at fault, if there is one. */
  tag?: string;
  /** The anchor of a sentence in the rule's guideline, where one fits better than the rule's own. */
  anchor?: string;
  /** The sentence on a page under /heute/ that applies, under the RDA profile. */
  today?: NonNullable<Rule['today']>;
  /** The PICA3 number of the field at fault, if a corporate body's record can have it. */
  pica3Tag?: string;
  fixes: Fix[];
}

export interface RecordResult extends Span {
  /** The bare GND number. */
  id?: string;
  /** The preferred name as a catalogue shows it. */
  name?: string;
  /** For a record of another type: a sentence that says so. */
  skipped?: string;
  /** A record without its type is an excerpt, and is not asked for what only a whole record needs. */
  excerpt: boolean;
  findings: Finding[];
}

export interface CheckResult {
  notation: NotationId;
  records: RecordResult[];
}

/** Working out a fix reads the whole record, so only this many findings get theirs, and past it none is safe. */
export const FINDINGS_WITH_FIXES = 500;

export function createChecker(notation: Pick<Notation, 'dialect' | 'mark'>, options: CheckOptions = {}): Checker {
  return checkerFor(STAGES, notation, options);
}

/** Checks a text whose notation is known. */
export function checkText(text: string, notation: Notation, options: CheckOptions = {}): CheckResult {
  const { dialect, writer } = notation;
  const checker = createChecker(notation, options);
  let judge: Checker | undefined;
  const check = (record: GndRecord): CheckedRecord => {
    judge ??= createChecker(notation, { profile: options.profile });
    return judge.check(record);
  };
  const fixed = new Map<GndRecord, number>();

  /** Works out the fixes, which edit `record`, and adds those that their rule calls safe to `candidates`. */
  function findingOf(raw: RawFinding, record: GndRecord, candidates?: Candidate[]): Finding {
    const { rule, severity, message, tag, anchor, from, to } = raw;
    const count = fixed.get(record) ?? 0;
    fixed.set(record, count + 1);
    const today = (options.profile ?? DEFAULT_PROFILE) === 'rda' && ruleById(rule)?.today;
    const pica3Tag = FIELDS.find((info) => info.tag === raw.about)?.tag;
    const leads = { ...(anchor && { anchor }), ...(today && { today }), ...(pica3Tag && { pica3Tag }) };
    const found = { rule, severity, message, ...(tag && { tag }), ...leads, from, to };
    if (!writer || !raw.fixes || count >= FINDINGS_WITH_FIXES) return { ...found, fixes: [] };
    const fixes = raw.fixes().map(({ title, changes, safe }) => {
      const fix = { title, edits: editsFor({ text, record, dialect, writer }, changes), safe: false };
      if (safe && ruleById(rule)?.safeFix) candidates?.push({ changes, fix });
      return fix;
    });
    return { ...found, fixes };
  }

  function resultOf({ body, id, name, skipped, isExcerpt: excerpt, findings: raw }: CheckedRecord): RecordResult {
    const { record } = body;
    const candidates: Candidate[] = [];
    const findings = raw.map((one) => findingOf(one, record, candidates));
    if (raw.length <= FINDINGS_WITH_FIXES)
      for (const { fix } of safeAmong(candidates, record, { text, notation, check })) fix.safe = true;
    const { from, to } = record;
    return { ...(id && { id }), ...(name && { name }), ...(skipped && { skipped }), excerpt, from, to, findings };
  }

  const links: Span[] = [];
  const checked = Array.from(readRecords(text, notation), (record) =>
    checker.check(record, (field) => links.push(field) - 1),
  );
  const records = checked.map(resultOf);
  for (const late of checker.finish()) {
    const { record, target, place } = late.link;
    const [source, other, span] = [checked[record], checked[target], links[place]];
    if (!source || !other || !span) continue;
    const raw = { ...late, from: span.from, to: span.to, fixes: () => late.fixes?.(source.body) ?? [] };
    records[record]?.findings.push(findingOf(raw, other.body.record));
  }
  for (const { findings } of records) findings.sort((a, b) => a.from - b.from);
  return { notation: notation.id, records };
}
