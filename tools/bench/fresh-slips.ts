// Slips that a model wrote without sight of the rules. Only their first try says how unknown slips fare.
import { readFileSync } from 'node:fs';
import { check, type Finding } from '../../rules-core/index.ts';

interface FreshSlip {
  kind: string;
  record: string;
  /** A line of the record, and what stands there instead. */
  right: string;
  wrong: string;
}

export interface TriedSlip extends FreshSlip {
  /** The findings that the right record does not have. */
  findings: Finding[];
  isOnItsLine: boolean;
}

const findingsOf = (text: string): Finding[] => check(text).records.flatMap((record) => record.findings);

export function tryFreshSlips(): TriedSlip[] {
  const { records, slips }: { records: Record<string, string>; slips: FreshSlip[] } = JSON.parse(
    readFileSync(new URL('fresh-slips.json', import.meta.url), 'utf8'),
  );
  return slips.map((slip) => {
    const text = records[slip.record] ?? '';
    const from = `\n${text}\n`.indexOf(`\n${slip.right}\n`);
    if (from < 0) throw new Error(`The record "${slip.record}" has no line "${slip.right}".`);
    const known = new Set(findingsOf(text).map(({ message }) => message));
    const slipped = text.slice(0, from) + slip.wrong + text.slice(from + slip.right.length);
    const findings = findingsOf(slipped).filter(({ message }) => !known.has(message));
    const isOnItsLine = findings.some((finding) => finding.from >= from && finding.from <= from + slip.wrong.length);
    return { ...slip, findings, isOnItsLine };
  });
}
