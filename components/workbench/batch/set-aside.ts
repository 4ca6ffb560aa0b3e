// A finding that is set aside is known by a key: its rule, what its field says, and which of that rule's findings there
// it is. So it stays aside while other fields change, in the file's own form as in the editor's lines, and comes back
// when its field changes. Browsers store these keys.
import { type Finding, ruleById } from '../../../rules-core/entries/checking.ts';
import type { FilePlace, PlacedFinding, RecordReport } from '../../../rules-core/entries/files.ts';
import {
  type Field,
  type Notation,
  readRecords,
  type Span,
  writeAngleMarks,
} from '../../../rules-core/entries/records.ts';
import type { EditedFile } from './jobs.ts';

type RuleAndTag = Pick<Finding, 'rule'> & { tag?: string | undefined };

const contentOf = (field: Field | undefined): string =>
  field?.subfields.map(({ value }) => writeAngleMarks(value).trim()).join('\t') ?? '';

/** A finding about the record as a whole lies in no field. */
const contentAround = (fields: readonly Field[], { from, to }: Span): string =>
  contentOf(fields.find((field) => field.from <= from && to <= field.to));

/** The start of a key, which the findings of one rule in one field share. */
const groupOf = ({ rule, tag = '' }: RuleAndTag, content = ''): string => `${rule} ${tag} ${content}\n`;

const fieldsIn = (text: string, notation: Notation): Field[] =>
  [...readRecords(text, notation)].flatMap(({ written }) => written);

/** The size of the group is part of the key, so that a finding never inherits the key of one that is gone. */
function keysOf<F extends RuleAndTag>(findings: readonly F[], contentAt: (f: F) => string | undefined): Map<F, string> {
  const keys = new Map<F, string>();
  for (const [group, members] of Map.groupBy(findings, (finding) => groupOf(finding, contentAt(finding)))) {
    for (const [index, finding] of members.entries()) {
      // Findings across records come one by one.
      keys.set(finding, group + (ruleById(finding.rule)?.checkChain ? '1/1' : `${index + 1}/${members.length}`));
    }
  }
  return keys;
}

export function keysIn(text: string, notation: Notation, findings: readonly Finding[]): Map<Finding, string> {
  const fields = findings.length > 0 ? fieldsIn(text, notation) : [];
  return keysOf(findings, (finding) => contentAround(fields, finding));
}

/** The safe fixes spare the whole group: a fix of one would change the field, and so bring the others back. */
export function sparing(keys: readonly string[], text: string, notation: Notation): (finding: Finding) => boolean {
  if (keys.length === 0) return () => false;
  const fields = fieldsIn(text, notation);
  return (finding) => keys.some((key) => key.startsWith(groupOf(finding, contentAround(fields, finding))));
}

/** Gives for each report of a file, in their order, the findings that are not set aside. */
export function openFindings(aside: EditedFile['aside']): (report: RecordReport) => PlacedFinding[] {
  // A finding across records comes when its record is gone, and has only the place of its field.
  const contents = new Map<string, string>();
  const nameOf = ({ line, column }: FilePlace): string => `${line}:${column}`;
  return ({ record, item, findings }) => {
    const asideKeys = aside.get(record);
    if (!asideKeys) return findings;
    const fields = item?.record.written ?? [];
    if (item) for (const field of fields) contents.set(nameOf(item.lines.placeAt(field.from)), contentOf(field));
    const keys = keysOf(findings, (at) => (at.span ? contentAround(fields, at.span) : contents.get(nameOf(at))));
    return findings.filter((finding) => !asideKeys.includes(keys.get(finding) ?? ''));
  };
}
