// Indicators and links, which notations write differently or not at all. An answer owes them only where the case
// settles them, or where the solution changes those of the start.
import { holdsBodyName, TAG } from '../format/fields.ts';
import { codesForIndicator, firstIndicator } from '../notations/dialects/indicators.ts';
import type { GndRecord, SubfieldData } from '../record/model.ts';
import { type Setting, twinsOf } from './extras/setting.ts';
import { BODY_KINDS } from './facts.ts';
import { mention } from './remarks.ts';
import { looseWords, type Statement } from './statements.ts';

export interface AskedSetting extends Setting {
  /** The solution's record. */
  record: GndRecord;
  /** The codes of the numbers that a link can hold in the answer's notation. */
  linkCodes: readonly string[];
}

const TERRITORY = '1';
const OTHER_NAME = '2';

function indicatorAsked(wanted: Statement, { start, facts, record }: AskedSetting): string {
  if (wanted.tag !== TAG.preferredName) {
    const isChanged = twinsOf(wanted, start).some(({ indicator }) => indicator && indicator !== wanted.indicator);
    return isChanged ? wanted.indicator : '';
  }
  if (wanted.indicator) return wanted.indicator;
  const codes = facts.kind?.map((kind) => BODY_KINDS[kind].code) ?? codesForIndicator(record);
  if (firstIndicator(wanted.field, codes) === TERRITORY) return TERRITORY;
  // Under an organ, networks differ.
  return facts.superior === 'body' || facts.superior === 'none' ? OTHER_NAME : '';
}

export function indicatorFault(wanted: Statement, given: Statement, setting: AskedSetting): string | undefined {
  const asked = holdsBodyName(wanted.tag) && indicatorAsked(wanted, setting);
  if (!asked || !given.indicator || given.indicator === asked) return undefined;
  const fault = `Bei ${mention(given)} stimmt der erste Indikator nicht`;
  if (asked === TERRITORY) return `${fault}: Der Name beginnt mit einer Gebietskörperschaft.`;
  return given.indicator === TERRITORY
    ? `${fault}: Der Name beginnt nicht mit einer Gebietskörperschaft.`
    : `${fault}.`;
}

export function linkFault(wanted: Statement, given: Statement, setting: AskedSetting): string | undefined {
  const differs = ({ links }: Statement, { code, value }: SubfieldData): boolean =>
    links.some((link) => link.code === code && link.value !== value);
  if (wanted.links.some((link) => differs(given, link)))
    return `${mention(given)} ist mit einem anderen Datensatz verknüpft als verlangt.`;
  const [before] = twinsOf(wanted, setting.start);
  if (!before || !wanted.isLinked) return undefined;
  // A placeholder will do, unless the task names the number or the start has a wrong one.
  const isNumberAsked = wanted.links.some(
    (link) =>
      setting.linkCodes.includes(link.code) &&
      (differs(before, link) || setting.taskWords.includes(` ${looseWords(link.value).join(' ')} `)),
  );
  if (isNumberAsked && given.links.length === 0) return `Bei ${mention(given)} fehlt noch die Nummer der Verknüpfung.`;
  if (given.isLinked || before.isLinked) return undefined;
  return `${mention(given)} ist noch nicht verknüpft. Statt der Nummer genügen drei Punkte.`;
}
