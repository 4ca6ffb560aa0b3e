// The jobs that judge a file.
import {
  type Chunks,
  changesBetween,
  checkInput,
  type FixInputOptions,
  fixInput,
  type Input,
  InputError,
  LIMITS,
  type RecordReport,
  sourceOf,
} from '../../../rules-core/entries/files.ts';
import { germanNumber } from '../../../rules-core/entries/records.ts';
import { placeInWords } from '../wording.ts';
import type { EditedFile, Job, Send } from './jobs.ts';
import { type FindingAcross, placeholdersIn, type Row, talliesOf, wordsOf } from './rows.ts';
import { openFindings, sparing } from './set-aside.ts';

const TOO_MANY =
  `Die Datei enthält mehr als ${germanNumber(LIMITS.workbenchRecords)} Datensätze; ` +
  'solche Dateien prüft der Befehl gnd-regeln.';

export async function sendRows(input: Input, { kind, profile, aside }: Job, send: Send): Promise<void> {
  const openIn = openFindings(aside);

  function toRow(report: RecordReport): Row {
    const { record, id, name, skipped, isExcerpt, findings, item } = report;
    const open = openIn(report);
    const fault = item?.record.damaged ? findings[0] : undefined;
    const damage = fault && `${placeInWords(fault)}: ${fault.message}`;
    const judged = { tallies: talliesOf(open), aside: findings.length - open.length, across: [] };
    const placeholders = placeholdersIn(item?.record.fields ?? []);
    return { record, id, name, skipped, isExcerpt, damage, placeholders, words: wordsOf(name, id), ...judged };
  }

  function across(report: RecordReport): FindingAcross[] {
    const { record, findings } = report;
    const open = openIn(report);
    return findings.map((finding) => {
      const { rule, severity, message, partner = record } = finding;
      return { record, rule, severity, message, partner, isAside: !open.includes(finding) };
    });
  }

  try {
    for await (const reports of checkInput(input, { profile })) {
      const listed = reports.filter(({ record }) => record <= LIMITS.workbenchRecords);
      const sources = kind === 'open' ? listed.flatMap(({ item }) => (item ? sourceOf(item, input) : [])) : [];
      if (reports[0]?.item) send({ kind: 'rows', rows: listed.map(toRow), sources });
      else send({ kind: 'across', findings: listed.flatMap(across) });
      if (listed.length < reports.length) throw new InputError(TOO_MANY);
    }
  } finally {
    // Only now, since the first umlaut may come late.
    send({ kind: 'form', sample: input.sample, encoding: input.encoding(), gaps: input.gaps() });
  }
}

/** Does what the command's `fix` does, and keeps only the records that it changes. */
export async function sendSafeFixes(chunks: Chunks, edited: EditedFile, send: Send): Promise<void> {
  const { profile, encoding, sources, aside } = edited;
  const options: FixInputOptions = {
    profile,
    encoding,
    sources,
    sparingIn: (record) => (text, notation) => sparing(aside.get(record) ?? [], text, notation),
    onRecord({ item: { number: record }, name, original, source, form, applied, refusal }) {
      if (source === original && !refusal) return;
      if (record > LIMITS.workbenchRecords) throw new InputError(TOO_MANY);
      const changes = changesBetween(original, source, form);
      send({ kind: 'fixed', fixed: { record, name, source, applied, changes, refusal } });
    },
  };
  for await (const _bytes of fixInput(chunks, options));
}
