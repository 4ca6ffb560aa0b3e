import { TAG } from '../../format/fields.ts';
import { dateRange } from '../../record/dates.ts';
import type { CaseFacts } from '../facts.ts';
import type { Statement } from '../statements.ts';
import { type Assessment, gravest, hasCode, type Setting, twinsOf } from './setting.ts';

const YEAR = /(?:^|\.)(\d{1,4})$/;

function assessBegin(year: number, { begin, end, renamed }: CaseFacts): Assessment {
  if (begin !== undefined) return year === begin ? 'agrees' : { reason: 'Der Beginn ist ein anderer.' };
  if (renamed !== undefined && year >= renamed)
    return { reason: `${renamed} hat sich nur der Name geändert; die Körperschaft bestand schon vorher.` };
  return typeof end === 'number' && year >= end
    ? { reason: 'Unter diesem Namen bestand sie schon vorher.' }
    : 'unassessed';
}

function assessEnd(year: number | undefined, { facts: { begin, end, renamed }, solution }: Setting): Assessment {
  if (year === undefined)
    return typeof end === 'number' ? { reason: 'Unter diesem Namen besteht die Körperschaft nicht mehr.' } : 'agrees';
  if (end === 'open') return { reason: 'Die Körperschaft besteht noch.' };
  if (end === undefined)
    return year <= (renamed ?? begin ?? 0) ? { reason: 'Die Körperschaft bestand danach weiter.' } : 'unassessed';
  // A name may end in the year before its successor starts.
  return year === end || (hasCode(solution, 'nach') && year === end - 1)
    ? 'agrees'
    : { reason: 'Das Ende ist ein anderes.' };
}

/** What the facts say to a time of existence. */
function assessExistence({ subject }: Statement, setting: Setting): Assessment {
  const written = (code: string): string | undefined => subject.find((part) => part.code === code)?.value;
  // A single date says that the body began and ended then.
  const dates = [written('a') ?? written('c'), written('b') ?? written('c')];
  const [begin, end] = dates.map((date) => (date === undefined ? undefined : Number(YEAR.exec(date)?.[1])));
  if (Number.isNaN(begin) || Number.isNaN(end) || (begin ?? end) === undefined) return 'unassessed';
  return gravest([
    begin === undefined ? 'agrees' : assessBegin(begin, setting.facts),
    assessEnd(end, setting),
    // The facts know only years.
    dates.some((date) => date?.includes('.')) ? 'unassessed' : 'agrees',
  ]);
}

export function assessTime(time: Statement, setting: Setting): Assessment {
  const isExistence = ({ tag, codes }: Statement): boolean => tag === TAG.time && codes.includes('datb');
  const known = setting.accepted.filter(isExistence);
  const isKnown = twinsOf(time, known).length > 0;
  const isMisspelled = time.subject.some(({ code, value }) => code !== 'd' && !dateRange(value));
  if (isMisspelled && !isKnown) return { reason: 'In Ihrer Notation wird ein Datum oder Zeitraum anders geschrieben.' };
  if (!isExistence(time)) return isKnown ? { reason: 'Der Code trifft nicht zu.' } : 'unassessed';
  if (isKnown) return 'agrees';
  const assessment = assessExistence(time, setting);
  return known.length > 0 && typeof assessment !== 'object'
    ? { reason: 'Die Zeit des Bestehens ist eine andere.' }
    : assessment;
}
