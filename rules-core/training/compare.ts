// Comparing an answer with one solution.
import type { Spelling } from '../notations/spelling.ts';
import { hasFilingMarks } from '../record/filing.ts';
import { quote } from '../wording.ts';
import { mayAddDetail, objectToExtra, type Setting } from './extras.ts';
import { closeness, hasSameSubject, pairUp, preferredName, recordCloseness } from './pairing.ts';
import * as say from './remarks.ts';
import { detailValues, type StatedRecord, type Statement, subjectText } from './statements.ts';

export interface Comparison extends Pick<Setting, 'accepted' | 'evidence'> {
  answer: readonly StatedRecord[];
  start: readonly StatedRecord[];
  spell: Spelling;
}

function faultOf(wanted: Statement, given: Statement, setting: Setting, spell: Spelling): string | undefined {
  if (wanted.tag !== given.tag) return say.misplaced(given);
  if (!hasSameSubject(wanted, given)) return say.otherSubject(wanted, given);
  const unmarked = wanted.subject.some(
    ({ value }, index) => hasFilingMarks(value) && value !== (given.subject[index]?.value ?? value),
  );
  if (unmarked) return say.unmarkedArticle(given);
  const lacking = wanted.details.find(({ code, value }) => !detailValues(given, code).includes(value));
  if (lacking) return say.otherDetail(given, lacking.code, detailValues(given, lacking.code).length === 0, spell);
  const surplus = given.details.find(
    (detail) => !detailValues(wanted, detail.code).includes(detail.value) && !mayAddDetail(detail, given, setting),
  );
  if (surplus) return say.otherDetail(given, surplus.code, false, spell);
  const misleads = wanted.links.some(({ code, value }) =>
    given.links.some((link) => link.code === code && link.value !== value),
  );
  return misleads ? say.otherLink(given) : undefined;
}

function compareRecord(answer: readonly Statement[], setting: Setting, spell: Spelling): string[] {
  const { solution } = setting;
  const pairs = pairUp(solution, answer, (wanted, given) => {
    const points = closeness(wanted, given);
    return points > 0 && !faultOf(wanted, given, setting, spell) ? 2 * points : points;
  });
  const faults = [...pairs].flatMap(([wanted, given]) => faultOf(wanted, given, setting, spell) ?? []);
  const paired = new Set(pairs.values());
  const objections = answer.flatMap((given) => {
    const objection = paired.has(given) ? undefined : objectToExtra(given, setting);
    return objection ? say.objected(given, objection) : [];
  });
  const absentTags = solution.filter((wanted) => !pairs.has(wanted)).map(({ tag }) => tag);
  const gaps = [...new Set(absentTags)].map((tag) =>
    say.missing(tag, absentTags.filter((other) => other === tag).length, spell),
  );
  return [...faults, ...objections, ...gaps];
}

function describeSurplus(record: StatedRecord): string {
  const name = preferredName(record);
  return name
    ? `Der Datensatz ${quote(subjectText(name))} ist einer zu viel.`
    : 'Jede Leerzeile beginnt einen neuen Datensatz; einem davon fehlt Feld 110.';
}

/** A further record is harmless if the solution links to it, as to a superior. */
function isLinkedTo(record: StatedRecord, solution: readonly StatedRecord[]): boolean {
  const key = preferredName(record)?.key;
  const names = (tag: string): boolean =>
    solution.some(({ statements }) => statements.some((statement) => statement.tag === tag && statement.key === key));
  return names('510') && !names('110');
}

/** What keeps an answer from saying what the solution says, in German. */
export function differences(solution: readonly StatedRecord[], comparison: Comparison): string[] {
  const { answer, start, spell, accepted, evidence } = comparison;
  const pairs = pairUp(solution, answer, recordCloseness);
  const starts = pairUp(solution, start, recordCloseness);
  const remarks = [...pairs].flatMap(([wanted, given]) => {
    const setting = { solution: wanted.statements, start: starts.get(wanted)?.statements ?? [], accepted, evidence };
    const prefix = answer.length > 1 ? `${answer.indexOf(given) + 1}. Datensatz: ` : '';
    return compareRecord(given.statements, setting, spell).map((remark) => prefix + remark);
  });
  const paired = new Set(pairs.values());
  const surplus = answer.filter((record) => !paired.has(record) && !isLinkedTo(record, solution));
  const counts = surplus.map(describeSurplus);
  if (pairs.size < solution.length) {
    counts.push('Es fehlt noch mindestens ein Datensatz. Eine Leerzeile trennt zwei Datensätze.');
  }
  return [...counts, ...remarks];
}
