// The jobs that write a download.

import { createChecker } from '../../../rules-core/entries/checking.ts';
import {
  CHANGES_HEAD,
  type Chunks,
  CSV_HEAD,
  changeRows,
  changesBetween,
  checkInput,
  convertInput,
  countLoss,
  csvRows,
  formOf,
  type Input,
  type InputRecord,
  type Loss,
  rewrite,
  sourceOf,
  writableNotation,
} from '../../../rules-core/entries/files.ts';
import { counted, germanNumber, RECORDS, type WritableNotationId } from '../../../rules-core/entries/records.ts';
import type { EditedFile, Job, Send } from './jobs.ts';
import { openFindings } from './set-aside.ts';

const MAX_LOSSES = 200;

export async function sendRewritten(original: Chunks, { kind, sources, encoding }: Job, send: Send): Promise<void> {
  const options = { onlyChanged: kind === 'changed-records', encoding };
  for await (const part of rewrite(original, (source, { number }) => sources.get(number) ?? source, options))
    send({ kind: 'part', part });
}

export async function sendFindingList(input: Input, { file, profile, aside }: EditedFile, send: Send): Promise<void> {
  const openIn = openFindings(aside);
  send({ kind: 'part', part: CSV_HEAD });
  for await (const reports of checkInput(input, { profile })) {
    const rows = reports.map((report) => csvRows(file.name, { ...report, findings: openIn(report) }));
    send({ kind: 'part', part: rows.join('') });
  }
}

/** Names each record as it was, since that is how it is found in the library's system. */
export async function sendChangeList(original: Input, { sources }: EditedFile, send: Send): Promise<void> {
  const checker = createChecker(original.notation, { topics: [] });
  const form = formOf({ sample: original.sample, encoding: original.encoding() });
  let missing = sources.size;
  send({ kind: 'part', part: CHANGES_HEAD });
  for await (const batch of original.batches) {
    for (const item of batch) {
      const source = sources.get(item.number);
      if (source === undefined) continue;
      const { id, name } = checker.check(item.record, () => 0);
      const changes = changesBetween(sourceOf(item, original), source, form);
      send({ kind: 'part', part: changeRows({ record: item.number, id, name }, changes) });
      missing -= 1;
    }
    if (missing === 0) return;
  }
}

export async function sendConverted(input: Input, target: WritableNotationId, send: Send): Promise<void> {
  const known = new Map<string, Loss>();
  let unlisted = false;

  function lose(message: string, { number }: InputRecord): void {
    if (!countLoss(known, message, number, MAX_LOSSES)) unlisted = true;
  }
  try {
    for await (const part of convertInput(input, writableNotation(target), lose)) send({ kind: 'part', part });
  } finally {
    const losses = [...known].map(
      ([message, { first, records }]) =>
        `${message} (${records > 1 ? `${counted(records, RECORDS)}, zuerst Nr.` : 'Datensatz'} ${germanNumber(first)})`,
    );
    if (unlisted) losses.push('Es gibt weitere Verluste; alle nennt der Befehl gnd-regeln convert.');
    send({ kind: 'losses', losses });
  }
}
