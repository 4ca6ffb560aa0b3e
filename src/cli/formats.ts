// The three forms in which `check` prints what it found.

import { CSV_HEAD, csvRows, type PlacedFinding, type RecordReport, STEERING } from '../../rules-core/entries/files.ts';
import { SEVERITY_LABELS, type Severity, shortened } from '../../rules-core/entries/records.ts';
import type { Format } from './call.ts';
import { labelOf } from './open-file.ts';
import { printable } from './terminal.ts';

export interface Printer {
  head: string;
  report(file: string, report: RecordReport): string;
}

const COLOURS: Readonly<Record<Severity, number>> = { error: 31, warning: 33, info: 36 };
const coloured = process.stdout.isTTY && process.stdout.hasColors();

function paint(severity: Severity, text: string): string {
  return coloured ? `\u001b[${COLOURS[severity]}m${text}\u001b[0m` : text;
}

/** The cells that a text takes in a terminal: none for a combining mark, two for an East Asian character. */
function width(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(/[\p{sc=Han}\p{sc=Hangul}\p{sc=Hira}\p{sc=Kana}]/gu, '..')].length;
}

/** `Datensatz 3, GND 2179-9, „Frankenbund“`. */
export function aboutRecord({ record, id, name }: Pick<RecordReport, 'record' | 'id' | 'name'>): string {
  return [`Datensatz ${record}`, id && `GND ${shortened(id)}`, name && `„${shortened(name)}“`]
    .filter(Boolean)
    .join(', ');
}

function findingAsText(file: string, report: RecordReport, finding: PlacedFinding): string {
  const { rule, severity, message, tag, line, column, excerpt } = finding;
  const place = `${printable(labelOf(file))}:${line}:${column}`;
  const lines = [
    `${place}: ${paint(severity, SEVERITY_LABELS[severity].one)}: ${printable(message)} [${rule}]`,
    `  ${printable(aboutRecord(report) + (tag ? `, Feld ${tag}` : ''))}`,
  ];
  if (excerpt) {
    const { text, from, to } = excerpt;
    const marker = '^'.repeat(Math.max(width(text.slice(from, to)), 1));
    lines.push(`  | ${printable(text)}`, `  | ${' '.repeat(width(text.slice(0, from)))}${paint(severity, marker)}`);
  }
  return `${lines.join('\n')}\n\n`;
}

const escapeInJson = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Every line has every key, with `null` for what is absent. */
function asJson(file: string, report: RecordReport): string {
  const { record, id = null, name = null, skipped = null, isExcerpt: excerpt } = report;
  const findings = report.findings.map(({ rule, severity, message, tag = null, line, column }) => {
    return { rule, severity, message, tag, line, column };
  });
  return `${JSON.stringify({ file, record, id, name, skipped, excerpt, findings }).replace(STEERING, escapeInJson)}\n`;
}

export const PRINTERS: Readonly<Record<Format, Printer>> = {
  text: {
    head: '',
    report: (file, report) => report.findings.map((finding) => findingAsText(file, report, finding)).join(''),
  },
  json: { head: '', report: asJson },
  csv: { head: CSV_HEAD, report: csvRows },
};
