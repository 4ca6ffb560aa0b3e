import { always, messages, type ProposedFix, type Rule, type RuleContext, type Value } from '../../engine/rule.ts';
import { subfieldInfo, TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { rewriteField } from '../../record/build.ts';
import { dateRange, padDate, parseDate } from '../../record/dates.ts';
import { type Field, type Subfield, type SubfieldData, subfieldOf } from '../../record/model.ts';

const say = messages({
  impossible: 'Das Datum „{date}“ gibt es nicht. Prüfen Sie Tag, Monat und Jahr.',
  future: '„{date}“ liegt weit in der Zukunft. Prüfen Sie das Jahr.',
  reversed: 'Das Ende ({end}) liegt vor dem Beginn ({start}). Prüfen Sie beide Angaben.',
  spanAndPoint: `Das Feld nennt einen Zeitraum und dazu einen Zeitpunkt. Erfassen Sie jede Zeitangabe in einem eigenen
    Feld.`,
  otherWording: '„{date}“ folgt nicht der Schreibweise dieser Notation. {advice}',
  circa: 'Eine ungefähre Angabe beginnt mit „ca.“ und einem Leerzeichen.',
  hyphen: 'Ein Zeitraum hat einen Bindestrich: 1959-1969, 1959- oder -1969.',
  circaSubfield: 'Eine ungefähre Angabe steht ohne weiteres Wort in {mark}.',
  endSubfield: 'Der Beginn steht allein und ohne Bindestrich, das Ende, falls es eines gibt, in {mark}.',
  unusual: `„{date}“ folgt nicht der üblichen Schreibweise: eine Jahreszahl oder TT.MM.JJJJ, mit X für unbekannte
    Ziffern.`,
  impossibleValidity: 'Das Datum „{date}“ in der zeitlichen Gültigkeit gibt es nicht. Prüfen Sie Tag, Monat und Jahr.',
  ofSource: 'Am „{date}“ kann die Quelle nicht eingesehen worden sein. Prüfen Sie Tag, Monat und Jahr.',
  reversedValidity: 'Die zeitliche Gültigkeit endet ({end}), bevor sie beginnt ({start}). Prüfen Sie beide Angaben.',
});

const isImpossible = (text: string): boolean => parseDate(padDate(text)) === 'impossible';

function endsBeforeStart(start: string | undefined, end: string | undefined): boolean {
  const [first, last] = [dateRange(start), dateRange(end)];
  return first !== undefined && last !== undefined && last.latest < first.earliest;
}

function padding(dates: readonly Subfield[]): ProposedFix[] {
  if (dates.some(({ value }) => padDate(value) === value)) return [];
  const changes = dates.map((subfield) => ({ kind: 'set-value', subfield, value: padDate(subfield.value) }) as const);
  return [{ title: 'Mit Nullen auffüllen', safe: true, changes }];
}

/** Ways to write a time in words or with a dash. The groups are named after the subfields that take their parts. */
const WORDINGS: readonly RegExp[] = [
  /^(?<a>[^\s–-]+)(?:\s?[-–]{1,2}\s?|\sbis\s)(?<b>[^\s–-]+)?$/,
  /^(?:seit|ab)\s(?<a>\S+)$/,
  /^(?:bis\s|[-–]\s?)(?<b>\S+)$/,
  /^(?:ca\.|um)\s?(?<d>\S+)$/,
];

/** The subfields for what a date in such a wording says. */
function partsMeant({ value }: Subfield): SubfieldData[] | undefined {
  const groups = WORDINGS.map((wording) => wording.exec(value)?.groups).find(Boolean) ?? {};
  const parts = Object.entries(groups).flatMap(([code, date]) => (date ? { code, value: date } : []));
  return parts.length > 0 && parts.every((part) => dateRange(part.value)) ? parts : undefined;
}

/** A project may state an end that lies decades ahead. */
const LATEST_DATE = (new Date().getFullYear() + 60) * 10_000;

const isDate = ({ code, value }: Subfield): boolean => value !== '' && subfieldInfo(TAG.time, code)?.kind === 'date';

function howToWrite({ spell, dialect }: RuleContext, parts: readonly SubfieldData[]): string {
  const isApproximate = parts[0]?.code === 'd';
  if (!dialect.defines(TAG.time, 'b')) return isApproximate ? say.circa : say.hyphen;
  return isApproximate
    ? say.circaSubfield({ mark: spell.mark(TAG.time, 'd') })
    : say.endSubfield({ mark: spell.mark(TAG.time, 'b') });
}

function checkPeriod(context: RuleContext, field: Field): void {
  const { report } = context;
  const odd: Subfield[] = [];
  for (const subfield of field.subfields) {
    if (!isDate(subfield)) continue;
    const date = parseDate(subfield.value);
    if (typeof date === 'string') odd.push(subfield);
    else if (date.earliest > LATEST_DATE) {
      const message = say.future({ date: subfield.value });
      report({ field, subfield, atMost: 'warning', message });
      return;
    }
  }
  const impossible = odd.filter(({ value }) => isImpossible(value));
  for (const subfield of impossible) {
    report({
      field,
      subfield,
      message: say.impossible({ date: subfield.value }),
    });
  }
  if (impossible.length > 0) return;
  const [start, end] = [subfieldOf(field, 'a'), subfieldOf(field, 'b')];
  const [first] = odd;
  const parts = first && field.subfields.filter(isDate).length === 1 ? partsMeant(first) : undefined;
  if (start && end && endsBeforeStart(start.value, end.value)) {
    const at = { from: Math.min(start.valueFrom, end.valueFrom), to: Math.max(start.valueTo, end.valueTo) };
    report({
      field,
      at,
      message: say.reversed({ end: end.value, start: start.value }),
    });
  } else if ((start || end) && subfieldOf(field, 'c')?.value) {
    report({ field, atMost: 'warning', message: say.spanAndPoint });
  } else if (first && parts) {
    report({
      field,
      subfield: first,
      atMost: 'info',
      message: say.otherWording({ date: first.value, advice: howToWrite(context, parts) }),
      fixes: () => [{ title: 'Zeitangabe umschreiben', changes: [rewriteField(field, first, parts)] }],
    });
  } else if (first) {
    report({
      field,
      subfield: first,
      atMost: 'info',
      message: say.unusual({ date: first.value }),
      fixes: () => padding(odd),
    });
  }
}

/** $Z is free text, so only what is plainly a date is judged. */
function checkValidity({ report }: RuleContext, { field, subfield }: Value): void {
  const isProse = /\p{L}/u.test(subfield.value);
  const impossible = subfield.value
    .split(/[\s,;-]+/)
    .find((text) => (text.includes('.') || !isProse) && isImpossible(text));
  const [, start, end] = /^([\dX.]{4,10})-([\dX.]{4,10})$/.exec(subfield.value) ?? [];
  let message: string | undefined;
  if (impossible) message = say.impossibleValidity({ date: impossible });
  else if (endsBeforeStart(start, end)) message = say.reversedValidity({ end, start });
  if (message) report({ field, subfield, atMost: 'warning', message });
}

const DAY_SEEN = /(?<=\b(?:Stand|Zugriff|abgerufen am):? )\d\d?\.\d\d?\.\d{4,5}\b/;

/** A source is given with the day on which it was seen. */
function checkDaySeen({ report }: RuleContext, { field, subfield }: Value): void {
  const date = DAY_SEEN.exec(subfield.value)?.[0];
  if (date && (isImpossible(date) || (dateRange(date)?.earliest ?? 0) > LATEST_DATE))
    report({ field, subfield, atMost: 'warning', message: say.ofSource({ date }) });
}

/** An impossible date, an end before the start, or an unusual spelling. */
export const date: Rule = {
  id: 'date',
  topic: 'format',
  title: 'Datum unmöglich oder ungewöhnlich',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn nur führende Nullen fehlen',
  check(context) {
    for (const field of context.body.relations) if (field.tag === TAG.time) checkPeriod(context, field);
  },
  visits: (row) => row === SUB.validity || row === subfieldInfo(TAG.source, 'b'),
  checkValue: (context, value) => (value.row === SUB.validity ? checkValidity : checkDaySeen)(context, value),
};
