// A record's source is its text as the file has it, cut so that it can be read alone.
import { detectNotation } from '../notations/index.ts';
import type { Notation } from '../notations/notation.ts';
import type { Input, InputRecord } from './input.ts';

export interface FileForm {
  notation: Notation;
  encoding: string;
  /** The start of the file, which shows its habits. */
  sample: string;
}

export function formOf({ sample, encoding }: { sample: string; encoding: string }): FileForm {
  return { notation: detectNotation(sample), encoding, sample };
}

export function isXml({ sample }: Pick<Input, 'sample'>): boolean {
  return /^\s*</.test(sample);
}

/** The lines that WinIBW sets before each record of a download. */
export const DOWNLOAD_HEADER = /^\s*(?:(?:SET|Eingabe):\s[^\r\n]*\s+)+/;

export function isDownload({ sample }: Pick<Input, 'sample'>): boolean {
  return DOWNLOAD_HEADER.test(sample);
}

/** Whether a field is a line, so that a cataloguer can read and edit the source as it is. */
export function hasLines({ notation, sample }: Pick<Input, 'notation' | 'sample'>): boolean {
  return !isXml({ sample }) && /^[\r\n]+$/.test(notation.writer?.fieldSeparator ?? '');
}

/** It ends where the record ends. In a download it starts with the header, which gives the record's IDN. */
export function sourceOf({ record, lines, after }: InputRecord, input: Pick<Input, 'notation' | 'sample'>): string {
  return hasLines(input) ? lines.text.slice(after, record.to).trimStart() : lines.text.slice(record.from, record.to);
}
