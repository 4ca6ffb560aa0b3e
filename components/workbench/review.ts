// A review as plain text for a mail: what was found, and the record before and after the reviewer's edits.
import { type Finding, type RecordResult, ruleById } from '../../rules-core/entries/checking.ts';
import { PROFILE_LABELS, type Profile, SEVERITY_LABELS } from '../../rules-core/entries/records.ts';
import { sourceLink } from '../findings/links.ts';
import { summarize } from '../findings/verdict.ts';
import { ruleHref, todayHref } from '../site/addresses.ts';

export interface CheckedText {
  text: string;
  records: readonly RecordResult[];
}

export interface Review {
  now: CheckedText;
  /** The text as it was received, if that is known. */
  before: CheckedText | undefined;
  profile: Profile;
  /** The label of the notation. */
  notation: string;
  /** Any address of the site. */
  site: string;
}

const findingsIn = ({ records }: CheckedText): Finding[] => records.flatMap(({ findings }) => findings);
const nameOf = ({ name = 'Datensatz ohne Namen', id }: RecordResult): string => (id ? `${name} (GND ${id})` : name);

/** An edit may reword a finding without mending it. One of the same rule in the same field counts as that one. */
function mendedIn(before: CheckedText, now: CheckedText): Finding[] {
  const [mended, open] = [new Set(findingsIn(before)), new Set(findingsIn(now))];
  for (const key of ['message', 'tag'] as const) {
    for (const finding of mended) {
      const same = [...open].find((other) => other.rule === finding.rule && other[key] === finding[key]);
      if (same && open.delete(same)) mended.delete(finding);
    }
  }
  return [...mended];
}

function linksOf(finding: Finding): string[] {
  const { rule, today } = finding;
  if (!ruleById(rule)) return [todayHref('codes', 'verknuepfung')];
  return [(today && todayHref(today.page, today.anchor)) ?? sourceLink(finding)?.href ?? [], ruleHref(rule)].flat();
}

function entry(finding: Finding, number: number, { text, records }: CheckedText, site: string): string {
  const { severity, message, from } = finding;
  const lines = text.split('\n');
  const line = text.slice(0, from).split('\n').length;
  const record = records.length > 1 && records.find(({ findings }) => findings.includes(finding));
  const head = `${number}. ${SEVERITY_LABELS[severity].one} in Zeile ${line}${record ? `, ${nameOf(record)}` : ''}`;
  const links = linksOf(finding).map((path) => new URL(path, site).href);
  return [head, lines[line - 1]?.trim(), message, ...links].join('\n   ');
}

export function reviewText({ now, before, profile, notation, site }: Review): string {
  const isEdited = before !== undefined && before.text.trim() !== '' && before.text !== now.text;
  const [mended, open] = [isEdited ? mendedIn(before, now) : [], findingsIn(now)];
  const head = [
    `Prüfung: ${now.records.map(nameOf).join('; ')}`,
    `Profil ${PROFILE_LABELS[profile]}, Notation ${notation}`,
    `Ergebnis${isEdited ? ' nach den Änderungen' : ''}: ${summarize(now.records, true).text}`,
    ...new Set(now.records.flatMap(({ skipped }) => skipped ?? [])),
  ].join('\n');
  const section = (title: string, parts: string[]): string[] => (parts.length > 0 ? [`== ${title} ==`, ...parts] : []);
  const opened = open.map((finding, at) => entry(finding, mended.length + at + 1, now, site));
  const parts = isEdited
    ? [
        section(
          'Behoben (Zeilen wie unter „Vorher“)',
          mended.map((finding, at) => entry(finding, at + 1, before, site)),
        ),
        section('Noch offen (Zeilen wie unter „Nachher“)', opened),
        section('Vorher', [before.text.trimEnd()]),
        section('Nachher', [now.text.trimEnd()]),
      ]
    : [section('Befunde', opened), section('Geprüfter Text', [now.text.trimEnd()])];
  return `${[head, ...parts.flat()].join('\n\n')}\n`;
}
