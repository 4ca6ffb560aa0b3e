import { type Body, hasCode } from '../../engine/body.ts';
import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { dateRange } from '../../record/dates.ts';
import { subfieldOf } from '../../record/model.ts';
import { displayName } from '../../record/names.ts';
import { type Period, periodOf, periodsOfExistence } from './periods.ts';

const say = messages({
  noEnd: `Der Datensatz nennt den Nachfolger „{name}“, aber kein Ende. Ergänzen Sie es, wenn die Körperschaft nicht mehr
    besteht.`,
  outside: 'Diese Zeit liegt außerhalb der Zeit des Bestehens in Feld {tag}. Prüfen Sie beide Angaben.',
  beyond: 'Diese Zeit reicht über die Zeit des Bestehens in Feld {tag} hinaus. Prüfen Sie beide Angaben.',
  overlap: 'Diese Zeit des Bestehens überschneidet sich mit einer anderen. Prüfen Sie beide Angaben.',
});

/** These speak of the time before or after the body's own. */
const OF_OTHER_TIMES: readonly string[] = ['vorg', 'nach', 'nazw', 'grue', 'stif', 'feie', 'them'];
/** Periods are compared with each other, so more than any body has are left alone. */
const MOST_PERIODS = 20;

const isApart = (one: Period, other: Period): boolean =>
  (one.end?.latest ?? Infinity) < (other.start?.earliest ?? -Infinity) ||
  (other.end?.latest ?? Infinity) < (one.start?.earliest ?? -Infinity);

/** Whether a period certainly begins before another's end and ends after its start; a shared year is no overlap. */
const overlaps = (one: Period, other: Period): boolean =>
  [one, other].every(({ start }, at) => {
    const { end, isOpen } = at === 0 ? other : one;
    return start && (isOpen || (end && start.latest < end.earliest));
  });

/** What ends before it starts has its own finding. */
const isReversed = ({ start, end }: Period): boolean => Boolean(start && end && end.latest < start.earliest);

function faultOf(period: Period, life: readonly Period[]): 'outside' | 'beyond' | undefined {
  const { start, end } = period;
  if (life.length === 0 || isReversed(period)) return undefined;
  if (life.every((part) => isApart(period, part))) return 'outside';
  const startsBefore = start && life.every((part) => part.start && start.latest < part.start.earliest);
  const endsAfter = end && life.every((part) => part.end && end.earliest > part.end.latest);
  return startsBefore || endsAfter ? 'beyond' : undefined;
}

function lifeOf(body: Body): Period[] {
  const life = periodsOfExistence(body);
  return life.length <= MOST_PERIODS && !life.some(isReversed) ? life : [];
}

function checkTimes({ body, spell, report }: RuleContext): void {
  const life = lifeOf(body);
  const last = life.find(({ isOpen }) => isOpen);
  const second = life.find((period, at) => life.slice(0, at).some((other) => overlaps(period, other)));
  const successor = last && body.relations.find((field) => hasCode(field, 'nach'));
  if (second) report({ field: second.field, atMost: 'info', message: say.overlap });
  else if (successor)
    report({ field: last.field, atMost: 'info', message: say.noEnd({ name: displayName(successor) }) });
  for (const field of life.length > 0 ? body.relations : []) {
    if (field.tag === TAG.time && hasCode(field, 'datw') && faultOf(periodOf(field), life) === 'outside')
      report({ field, message: say.outside({ tag: spell.tag(TAG.time) }) });
  }
}

/** The time in which the body existed contradicts another statement of its record. */
export const lifeSpan: Rule = {
  id: 'life-span',
  topic: 'format',
  title: 'Widerspruch zur Zeit des Bestehens',
  severity: always('warning'),
  source: { guideline: 'codes', anchor: 'datb' },
  today: { page: 'datensatz', anchor: 'feld-548' },
  check: checkTimes,
  visits: (row) => row === SUB.validity,
  checkValue({ body, spell, report }, { field, subfield }) {
    if (OF_OTHER_TIMES.includes(subfieldOf(field, SUB.relation.code)?.value ?? '')) return;
    const [from, to = from, rest] = subfield.value
      .replace(/^(?:ab|seit) (.*)/, '$1-')
      .replace(/^bis /, '-')
      .split(/ ?[-–] ?| bis /);
    const period = { field, start: dateRange(from), end: dateRange(to), isOpen: to === '' };
    const fault = rest === undefined && faultOf(period, lifeOf(body));
    if (!fault) return;
    const message = say[fault]({ tag: spell.tag(TAG.time) });
    report({ field, subfield, message, ...(fault === 'beyond' && { atMost: 'info' }) });
  },
};
