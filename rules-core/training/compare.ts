// Comparing an answer with one solution.
import { fieldInfo, holdsBodyName, TAG } from '../format/fields.ts';
import { NAME_SUBFIELDS } from '../format/subfields.ts';
import type { Spelling } from '../notations/spelling.ts';
import { hasFilingMarks } from '../record/filing.ts';
import { type AskedSetting, indicatorFault, linkFault } from './asked.ts';
import type { Assignment } from './assignment.ts';
import { assessDetail, assessExtra } from './extras/assess.ts';
import { type Assessment, twinsOf } from './extras/setting.ts';
import { isIndependentForm } from './independent-form.ts';
import { closeness, hasSameSubject, pairUp, preferredName, recordCloseness } from './pairing.ts';
import { mention, otherSubject, quoteTyped } from './remarks.ts';
import { detailValues, isPortable, type StatedRecord, type Statement } from './statements.ts';

/** One record of a solution. */
export interface ModelRecord extends StatedRecord {
  /** The statements that an answer must make. */
  required: Statement[];
}

export interface Comparison extends Pick<Assignment, 'profile' | 'vorlage' | 'facts' | 'anyIndependentForm'> {
  answer: readonly StatedRecord[];
  start: readonly StatedRecord[];
  /** All accepted solutions. They have their records in the same order. */
  solutions: readonly (readonly ModelRecord[])[];
  taskWords: string;
  spell: Spelling;
  linkCodes: AskedSetting['linkCodes'];
}

/** Both lists are in German. */
export interface Differences {
  faults: string[];
  /** What the answer adds that the case neither bears out nor contradicts. */
  unassessed: string[];
}

/** More than any closeness, so that a right statement is paired first. */
const RIGHT_POINTS = 10;

interface RecordComparison extends AskedSetting, Pick<Comparison, 'spell' | 'anyIndependentForm'> {}

function isSameOrAsGood(
  wanted: Statement,
  given: Statement,
  { anyIndependentForm, preferred }: RecordComparison,
): boolean {
  const isAsGood =
    anyIndependentForm && preferred && [wanted, given].every((form) => isIndependentForm(form, preferred));
  return isAsGood || hasSameSubject(wanted, given);
}

/** Why `given` does not say what `wanted` says. */
function faultOf(wanted: Statement, given: Statement, setting: RecordComparison): string | undefined {
  const what = mention(given);
  if (wanted.tag !== given.tag) return `${what} gehört in ein anderes Feld.`;
  if (!isSameOrAsGood(wanted, given, setting)) {
    const assessment = holdsBodyName(given.tag) ? undefined : assessExtra(given, setting);
    return typeof assessment === 'object' ? `${what} passt nicht. ${assessment.reason}` : otherSubject(wanted, given);
  }
  const unmarked = wanted.subject.some(
    ({ value }, index) => hasFilingMarks(value) && value !== (given.subject[index]?.value ?? value),
  );
  if (unmarked) return `Bei ${what} stimmen die Nichtsortierzeichen noch nicht.`;
  const lacking = wanted.details.find(({ code, value }) => !detailValues(given, code).includes(value))?.code;
  if (lacking) {
    const label = NAME_SUBFIELDS.find(({ code }) => code === lacking)?.label;
    const detail = `die Angabe in ${setting.spell.mark(given.tag, lacking)}${label ? ` (${label})` : ''}`;
    const isGiven = detailValues(given, lacking).length > 0;
    return isGiven ? `Bei ${what} stimmt ${detail} noch nicht.` : `Bei ${what} fehlt noch ${detail}.`;
  }
  return indicatorFault(wanted, given, setting) ?? linkFault(wanted, given, setting);
}

function repeats(given: Statement, earlier: readonly Statement[]): boolean {
  const isNameOrTime = given.tag >= TAG.variant && given.tag <= TAG.relatedPlace;
  return isNameOrTime && twinsOf(given, earlier).some((twin) => twin.codes.join() === given.codes.join());
}

function compareRecord(
  answer: readonly Statement[],
  required: readonly Statement[],
  setting: RecordComparison,
): Differences {
  const { spell } = setting;
  const found: Differences = { faults: [], unassessed: [] };
  function note(what: string, assessment: Assessment): void {
    if (assessment === 'unassessed') found.unassessed.push(what);
    else if (assessment !== 'agrees') found.faults.push(`${what} passt nicht. ${assessment.reason}`);
  }

  const pairs = pairUp(
    required,
    answer,
    (wanted, given) => closeness(wanted, given) + (faultOf(wanted, given, setting) ? 0 : RIGHT_POINTS),
  );
  for (const [wanted, given] of pairs) {
    const fault = faultOf(wanted, given, setting);
    if (fault) found.faults.push(fault);
    const added = fault ? [] : given.details.filter(({ code, value }) => !detailValues(wanted, code).includes(value));
    for (const detail of added)
      note(
        `Die Angabe ${quoteTyped(detail.value)} in ${spell.mark(given.tag, detail.code)} bei ${mention(given)}`,
        assessDetail(detail, given, setting),
      );
  }
  const said = [...pairs.values()];
  for (const extra of answer.filter((given) => !said.includes(given))) {
    if (repeats(extra, said)) found.faults.push(`${mention(extra)} steht doppelt im Datensatz.`);
    else note(mention(extra), assessExtra(extra, setting));
    said.push(extra);
  }
  const absentTags = required.filter((wanted) => !pairs.has(wanted)).map(({ tag }) => tag);
  for (const tag of new Set(absentTags)) {
    const count = absentTags.filter((other) => other === tag).length;
    const lack = count > 1 ? `fehlen noch ${count} Angaben` : 'fehlt noch eine Angabe';
    found.faults.push(`In Feld ${spell.tag(tag)} (${fieldInfo(tag)?.label}) ${lack}.`);
  }
  return found;
}

function describeRecord(record: StatedRecord): string | undefined {
  const name = preferredName(record);
  return name && `Der Datensatz ${quoteTyped(name.typed)}`;
}

/** A further record is harmless if the solution links to it, as to a superior. */
function isLinkedTo(record: StatedRecord, solution: readonly StatedRecord[]): boolean {
  const key = preferredName(record)?.key;
  const names = (tag: string): boolean =>
    solution.some(({ statements }) => statements.some((statement) => statement.tag === tag && statement.key === key));
  return names(TAG.relatedBody) && !names(TAG.preferredName);
}

/** What keeps an answer from saying what the solution says, and what it says besides. */
export function differences(solution: readonly ModelRecord[], comparison: Comparison): Differences {
  const { answer, start, solutions, facts } = comparison;
  const pairs = pairUp<StatedRecord>(solution, answer, recordCloseness);
  const starts = pairUp<StatedRecord>(solution, start, recordCloseness);
  const found: Differences = { faults: [], unassessed: [] };
  for (const record of answer.filter((given) => ![...pairs.values()].includes(given))) {
    const what = describeRecord(record);
    if (!what) found.faults.push('Jede Leerzeile beginnt einen neuen Datensatz; einem davon fehlt Feld 110.');
    else if (isLinkedTo(record, solution)) found.unassessed.push(what);
    else found.faults.push(`${what} ist einer zu viel.`);
  }
  if (pairs.size < solution.length)
    found.faults.push('Es fehlt noch mindestens ein Datensatz. Eine Leerzeile trennt zwei Datensätze.');

  for (const [index, wanted] of solution.entries()) {
    const given = pairs.get(wanted);
    if (!given) continue;
    const { faults, unassessed } = compareRecord(given.statements, wanted.required.filter(isPortable), {
      ...comparison,
      facts: facts?.[index] ?? {},
      record: wanted.record,
      solution: wanted.statements,
      preferred: preferredName(wanted),
      accepted: solutions.flatMap((records) => records[index]?.statements ?? []),
      start: starts.get(wanted)?.statements ?? [],
      others: solution.flatMap((other) => (other === wanted ? [] : other.statements)),
    });
    const prefix = answer.length > 1 ? `${answer.indexOf(given) + 1}. Datensatz: ` : '';
    found.faults.push(...faults.map((fault) => prefix + fault));
    found.unassessed.push(...unassessed.map((what) => prefix + what));
  }
  return found;
}
