// What the page asks of the worker, and what it hears back.

import type { LineChange } from '../../../rules-core/entries/files.ts';
import type { Profile, WritableNotationId } from '../../../rules-core/entries/records.ts';
import type { FindingAcross, Row } from './rows.ts';

/** The file as it was opened, and what the reader has done since. Records count from 1. */
export interface EditedFile {
  file: File;
  profile: Profile;
  /** As the first check has found it. */
  encoding?: string;
  sources: ReadonlyMap<number, string>;
  aside: ReadonlyMap<number, readonly string[]>;
}

export type Download =
  | { kind: 'whole-file' | 'changed-records' | 'change-list' | 'finding-list' }
  | { kind: 'convert'; target: WritableNotationId };

/** `open` is the first check, which also sends each record's source. */
export type Job = EditedFile & ({ kind: 'open' | 'check' | 'safe-fixes' } | Download);

export interface FixedRecord {
  record: number;
  name: string | undefined;
  source: string;
  applied: string[];
  changes: LineChange[];
  /** Why the file cannot hold the fixes, so that there are none. */
  refusal?: string | undefined;
}

export type JobOutput =
  | { kind: 'form'; sample: string; encoding: string; gaps: string[] }
  | { kind: 'rows'; rows: Row[]; sources: string[] }
  /** For rows that came before. */
  | { kind: 'across'; findings: FindingAcross[] }
  | { kind: 'fixed'; fixed: FixedRecord }
  | { kind: 'part'; part: string | Uint8Array }
  | { kind: 'losses'; losses: string[] };

export type Message =
  | JobOutput
  | { kind: 'progress'; percent: number }
  /** `failure` is one sentence on why the file was not read to its end. */
  | { kind: 'end'; failure?: string };

export type Send = (message: Message) => void;

/** Without a job, it cancels the one with this id. */
export interface Request {
  id: number;
  job?: Job;
}

export interface Reply {
  id: number;
  messages: Message[];
}
