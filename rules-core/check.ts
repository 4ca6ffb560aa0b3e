import type { Body } from './engine/body.ts';
import {
  type CheckedRecord,
  type Checker,
  type CheckOptions,
  createChecker,
  type LateFinding,
  type RawFinding,
} from './engine/checker.ts';
import { relationTo } from './engine/drafts.ts';
import type { FixDraft, Severity } from './engine/rule.ts';
import { type Proposal, safeAmong } from './engine/safety.ts';
import { TAG } from './format/fields.ts';
import { editsFor } from './notations/edits.ts';
import { type Notation, type NotationId, readRecords } from './notations/notation.ts';
import type { TextEdit } from './record/change.ts';
import type { GndRecord, Span } from './record/model.ts';
import { ruleById } from './rules/index.ts';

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
  fixes: Fix[];
}

export interface RecordResult extends Span {
  /** The bare GND number. */
  id?: string;
  /** The preferred name as a catalogue shows it. */
  name?: string;
  /** For a record of another type: a sentence that says so. */
  skipped?: string;
  findings: Finding[];
}

export interface CheckResult {
  notation: NotationId;
  records: RecordResult[];
}

/** Working out a fix reads the whole record, so only this many findings get theirs, and past it none is safe. */
export const FINDINGS_WITH_FIXES = 500;

function answerFix({ missingAnswer }: LateFinding, { name, id, record }: Body): FixDraft[] {
  if (!missingAnswer || !name) return [];
  const field = relationTo(TAG.relatedBody, name.parts, missingAnswer, { id, idn: record.idn });
  return [
    {
      title: `Im anderen Datensatz die Verknüpfung mit ${missingAnswer} ergänzen`,
      changes: [{ kind: 'add-field', field }],
    },
  ];
}

/** Checks a text whose notation is known. */
export function checkText(text: string, notation: Notation, options: CheckOptions = {}): CheckResult {
  const { dialect, writer } = notation;
  const checker = createChecker(notation, options);
  const fixed = new Map<Body, number>();
  let proposals: (Proposal & { fix: Fix })[] = [];
  let judge: Checker | undefined;
  const check = (record: GndRecord): CheckedRecord => {
    judge ??= createChecker(notation, { profile: options.profile });
    return judge.check(record, () => 0);
  };

  function finding({ rule, severity, message, tag, anchor, from, to, fixes }: RawFinding, edited: Body): Finding {
    const count = fixed.get(edited) ?? 0;
    fixed.set(edited, count + 1);
    const found = { rule, severity, message, ...(tag && { tag }), ...(anchor && { anchor }), from, to };
    if (!writer || !fixes || count >= FINDINGS_WITH_FIXES) return { ...found, fixes: [] };
    const target = { text, record: edited.record, dialect, writer };
    return {
      ...found,
      fixes: fixes().map(({ title, changes, safe }) => {
        const fix = { title, edits: editsFor(target, changes), safe: false };
        if (safe && ruleById(rule)?.safeFix) proposals.push({ changes, edits: fix.edits, fix });
        return fix;
      }),
    };
  }

  function findingsOf({ body, findings }: CheckedRecord): Finding[] {
    proposals = [];
    const all = findings.map((raw) => finding(raw, body));
    if (all.length > FINDINGS_WITH_FIXES) return all;
    for (const { fix } of safeAmong(proposals, body.record, { text, notation, check })) fix.safe = true;
    return all;
  }

  const links: Span[] = [];
  const checked: CheckedRecord[] = [];
  for (const record of readRecords(text, notation))
    checked.push(checker.check(record, (field) => links.push(field) - 1));
  const records = checked.map(
    (one): RecordResult => ({
      ...(one.id && { id: one.id }),
      ...(one.name && { name: one.name }),
      ...(one.skipped && { skipped: one.skipped }),
      from: one.body.record.from,
      to: one.body.record.to,
      findings: findingsOf(one),
    }),
  );

  const unsorted = new Set<Finding[]>();
  for (const late of checker.finish()) {
    const { record, target, place } = late.link;
    const [result, source, other, span] = [records[record], checked[record], checked[target], links[place]];
    if (!result || !source || !other || !span) continue;
    result.findings.push(
      finding({ ...late, from: span.from, to: span.to, fixes: () => answerFix(late, source.body) }, other.body),
    );
    unsorted.add(result.findings);
  }
  for (const findings of unsorted) findings.sort((a, b) => a.from - b.from);
  return { notation: notation.id, records };
}
