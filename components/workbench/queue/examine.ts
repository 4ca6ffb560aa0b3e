// The check of the one record that is in the editor.
import {
  checkText,
  type Finding,
  type Fix,
  type RecordResult,
  ruleById,
} from '../../../rules-core/entries/checking.ts';
import type { Opened } from '../../../rules-core/entries/files.ts';
import { applyEdits, type Profile, SEVERITIES } from '../../../rules-core/entries/records.ts';
import type { FindingAcross } from '../batch/rows.ts';
import { keysIn } from '../batch/set-aside.ts';

export interface RecordText extends Opened {
  record: number;
  refusal?: string | undefined;
}

export interface Examination extends RecordText {
  /** With the open findings only, the gravest first. */
  result: RecordResult;
  aside: Finding[];
  /** A finding without a key cannot be set aside. */
  keyOf(finding: Finding): string | undefined;
  /** The record that a fix changes, which may be a partner, and its new text. */
  fixed(fix: Fix): { record: number; text: string };
}

interface Surroundings {
  textOf(record: number): RecordText;
  across: readonly FindingAcross[];
  profile: Profile;
  asideKeys: readonly string[];
}

const GAP = '\n\n';
/** They are checked again at each key. */
const MAX_PARTNERS = 50;
const NOWHERE = { from: 0, to: 0, fixes: [] };

const gravestFirst = (a: Finding, b: Finding): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);

function unwritable(refusal: string): Finding {
  const message = `So lässt sich der Datensatz nicht in die Datei schreiben. ${refusal}`;
  return { rule: 'syntax', severity: 'error', message, ...NOWHERE };
}

/** The other records of its findings across records are checked along with it, which gives them places and fixes. */
export function examine(record: number, { textOf, across, profile, asideKeys }: Surroundings): Examination {
  const own = textOf(record);
  const { text, notation, refusal } = own;
  const partners = [...new Set(across.map(({ partner }) => partner))].slice(0, MAX_PARTNERS).map(textOf);
  const parts = [own, ...partners.filter((partner) => partner.notation.id === notation.id && !partner.refusal)];
  const { records } = checkText(parts.map((part) => part.text).join(GAP), notation, { profile });
  const results = records.filter(({ from }) => from < text.length);
  // A message counts the records of the checked text, and the reader those of the file.
  const renumbered = (message: string): string =>
    message.replace(/(?<=Datensatz )\d+/, (number) => String(parts[Number(number) - 1]?.record ?? record));
  const findings = results
    .flatMap((result) => result.findings)
    .map((finding) =>
      ruleById(finding.rule)?.checkChain ? { ...finding, message: renumbered(finding.message) } : finding,
    );
  const keys = keysIn(text, notation, findings);
  const keyOf = (finding: Finding): string | undefined => keys.get(finding);
  const isAside = (finding: Finding): boolean => asideKeys.includes(keyOf(finding) ?? '');
  const open = findings.filter((finding) => !isAside(finding));
  for (const { rule, severity, message, partner, isAside } of across) {
    if (!isAside && !parts.some((part) => part.record === partner)) open.push({ rule, severity, message, ...NOWHERE });
  }
  if (refusal && !open.some(({ message }) => message === refusal)) open.unshift(unwritable(refusal));

  function fixed({ edits }: Fix): { record: number; text: string } {
    let start = 0;
    for (const part of parts) {
      const moved = edits.map((edit) => ({ ...edit, from: edit.from - start, to: edit.to - start }));
      if (moved.every(({ from }) => from <= part.text.length))
        return { record: part.record, text: applyEdits(part.text, moved) };
      start += part.text.length + GAP.length;
    }
    return own;
  }

  const result = { from: 0, to: 0, excerpt: false, ...results[0], findings: open.sort(gravestFirst) };
  return { ...own, result, aside: findings.filter(isAside), keyOf, fixed };
}
