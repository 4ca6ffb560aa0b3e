import { createChecker } from '../check.ts';
import type { BareFinding, CheckOptions } from '../engine/checker.ts';
import { NumberTable } from '../engine/number-table.ts';
import type { Span } from '../record/model.ts';
import { shortened } from '../wording.ts';
import type { Input, InputRecord } from './input.ts';
import { type FilePlace, InputError } from './input-error.ts';
import type { LineExcerpt } from './lines.ts';
import { TextStore } from './text-store.ts';

export interface PlacedFinding extends BareFinding, FilePlace {
  /** Where it stands in `item.lines.text`. A finding across records has no such place. */
  span?: Span;
  /** For a finding across records: the number of the other record. */
  partner?: number;
  /** With the option `excerpts`. */
  excerpt: LineExcerpt | undefined;
}

/** Its strings are cut from a block of the file and keep that block alive: copy what is to last. */
export interface RecordReport {
  record: number;
  id: string | undefined;
  name: string | undefined;
  skipped: string | undefined;
  isExcerpt: boolean;
  findings: PlacedFinding[];
  /** The record as it was read. Absent in the further reports at the end, which hold the findings across records. */
  item: InputRecord | undefined;
}

export interface InputCheckOptions extends CheckOptions {
  /** Gives each finding the line that it marks. */
  excerpts?: boolean;
}

const [LINE, COLUMN, LABEL] = [0, 1, 2];
const LATE_BATCH = 500;

/** Checks a file: one report a record, block by block, and at the end further reports for findings across records. */
export async function* checkInput(input: Input, options: InputCheckOptions = {}): AsyncGenerator<RecordReport[]> {
  const checker = createChecker(input.notation, options);
  // For each link between records, what a finding about it will have to say.
  const links = new NumberTable(3);
  const labels = new TextStore();
  const excerpts = new TextStore();
  let linking = 0;

  function check(item: InputRecord): RecordReport {
    const { lines } = item;
    const { id, name, skipped, isExcerpt, findings, hasLinks } = checker.check(item.record, (field) => {
      const { line, column } = lines.placeAt(field.from);
      links.push(line, column, linking);
      if (options.excerpts) excerpts.add(JSON.stringify(lines.excerpt(field)));
      return links.length - 1;
    });
    if (hasLinks) linking = labels.add(JSON.stringify([shortened(id ?? ''), shortened(name ?? ''), isExcerpt])) + 1;
    const placed = findings.map((finding): PlacedFinding => {
      const { rule, severity, message, tag, from } = finding;
      const excerpt = options.excerpts ? lines.excerpt(finding) : undefined;
      return { rule, severity, message, tag, ...lines.placeAt(from), span: finding, excerpt };
    });
    return { record: item.number, id, name, skipped, isExcerpt, findings: placed, item };
  }

  function* lateReports(): Generator<RecordReport[]> {
    let batch: RecordReport[] = [];
    for (const { rule, severity, message, tag, link } of checker.finish()) {
      const at = (column: number): number => links.at(link.place, column);
      const [id, name, isExcerpt]: [string, string, boolean] = JSON.parse(labels.at(at(LABEL)));
      const about = { record: link.record + 1, id: id || undefined, name: name || undefined, isExcerpt };
      const excerpt: LineExcerpt | undefined = options.excerpts ? JSON.parse(excerpts.at(link.place)) : undefined;
      const partner = link.target + 1;
      const findings = [{ rule, severity, message, tag, line: at(LINE), column: at(COLUMN), partner, excerpt }];
      if (batch.push({ ...about, skipped: undefined, findings, item: undefined }) < LATE_BATCH) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }

  try {
    for await (const batch of input.batches) yield batch.splice(0).map(check);
  } catch (error) {
    // What is known of the records before the break still holds.
    if (error instanceof InputError) yield* lateReports();
    throw error;
  }
  yield* lateReports();
}
