import { createChecker } from '../check.ts';
import type { BareFinding, Checker, CheckOptions } from '../engine/checker.ts';
import { applySafeFixes, type SafeFixOptions } from '../fix.ts';
import type { Chunks } from './bytes.ts';
import { closeSource, openSource } from './changed-source.ts';
import { type EditedSources, readSource } from './edited-records.ts';
import { mixesEncodings } from './encode.ts';
import type { InputRecord } from './input.ts';
import { type RewriteOptions, rewrite } from './rewrite.ts';
import { type FileForm, isXml } from './source.ts';

export interface FixedSource {
  source: string;
  applied: string[];
  /** Why the file cannot hold the fixed record, which therefore stays as it was. */
  refusal?: string;
}

const MIXED = 'Der Datensatz mischt mehrere Zeichenkodierungen, oder ein Zeichen ist verloren gegangen.';
const LOST_COMMENT = 'Mit der Korrektur ginge ein XML-Kommentar verloren.';

const commentsIn = (source: string): number => source.split(/(?:<|&lt;)!--/).length;

function fixSource(source: string, form: FileForm, options: SafeFixOptions): FixedSource {
  const opened = openSource(source, form);
  const { text, applied } = applySafeFixes(opened.text, opened.notation, options);
  if (text === opened.text) return { source, applied: [] };
  if (mixesEncodings(source, form.encoding)) return { source, applied: [], refusal: MIXED };
  if (isXml(form) && commentsIn(text) < commentsIn(source)) return { source, applied: [], refusal: LOST_COMMENT };
  const closed = closeSource(text, source, form);
  return 'refusal' in closed ? { source, applied: [], ...closed } : { source: closed.text, applied };
}

export interface FixReport extends FixedSource {
  item: InputRecord;
  form: FileForm;
  original: string;
  id: string | undefined;
  name: string | undefined;
  skipped: string | undefined;
}

export interface FixInputOptions extends CheckOptions, RewriteOptions {
  /** These are fixed in the place of the file's own. */
  sources?: EditedSources | undefined;
  /** The findings that are to be left alone in the record with this number. */
  sparingIn?: (record: number) => SafeFixOptions['sparing'];
  onRecord?: (report: FixReport) => void;
  /** Hears of each finding that remains. Those across records come at the end. */
  onRemaining?: (finding: BareFinding) => void;
}

export async function* fixInput(chunks: Chunks, options: FixInputOptions = {}): AsyncGenerator<Uint8Array> {
  const { onRecord, onRemaining, sparingIn } = options;
  // A checker remembers each record's links, so the records as read and as written need one each.
  const checkers: { asRead?: Checker; asWritten?: Checker } = {};

  function fixRecord(own: string, item: InputRecord, form: FileForm): string {
    const original = options.sources?.get(item.number) ?? own;
    const before = original === own ? item.record : readSource(original, form.notation);
    checkers.asRead ??= createChecker(form.notation, options);
    const { id, name, skipped, findings } = checkers.asRead.check(before, () => 0);
    const mayChange = !before.damaged && findings.some(({ fixes }) => fixes);
    const fixed = mayChange
      ? fixSource(original, form, { ...options, sparing: sparingIn?.(item.number) })
      : { source: original, applied: [] };
    onRecord?.({ ...fixed, item, form, original, id, name, skipped });
    if (onRemaining) {
      checkers.asWritten ??= createChecker(form.notation, options);
      const record = fixed.source === original ? before : readSource(fixed.source, form.notation);
      for (const finding of checkers.asWritten.check(record, () => 0).findings) onRemaining(finding);
    }
    return fixed.source;
  }

  yield* rewrite(chunks, fixRecord, options);
  for (const finding of checkers.asWritten?.finish() ?? []) onRemaining?.(finding);
}
