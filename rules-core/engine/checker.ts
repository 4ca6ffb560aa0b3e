import { FIELDS, type FieldInfo, fieldInfo, subfieldIn, TAG } from '../format/fields.ts';
import type { SubfieldInfo } from '../format/subfields.ts';
import type { Dialect, Notation } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import { type Field, type GndRecord, type Span, valueSpan } from '../record/model.ts';
import { displayName } from '../record/names.ts';
import { type Body, describeBody } from './body.ts';
import { ChainIndex } from './chain.ts';
import { DEFAULT_PROFILE, PROFILES, SEVERITIES, TOPICS } from './labels.ts';
import type { ChainReport, Profile, RecordNamer, Report, Rule, RuleContext, Severity, Stages, Topic } from './rule.ts';
import { skipOf } from './skip.ts';

export interface CheckOptions {
  /** The rules to go by: `rda` (the default) or `gnd-2012`, the Übergangsregeln. */
  profile?: Profile | undefined;
  /** Without it, all topics are checked. */
  topics?: readonly Topic[] | undefined;
}

/** A finding without its place and its fixes. */
export interface BareFinding {
  rule: string;
  severity: Severity;
  message: string;
  /** The number by which the cataloguer knows the field at fault. */
  tag: string | undefined;
}

/** A finding whose fixes are not yet worked out. */
export interface RawFinding extends BareFinding, Span {
  anchor?: string | undefined;
  /** The neutral tag of the field at fault. */
  about?: string | undefined;
  fixes: Report['fixes'];
}

export interface CheckedRecord {
  body: Body;
  id: string | undefined;
  name: string | undefined;
  /** Why the record was not checked. */
  skipped: string | undefined;
  /** Whether it was checked as an excerpt: it names no type, so it need not be complete. */
  isExcerpt: boolean;
  /** In the order of the text. */
  findings: RawFinding[];
  /** Whether `finish` may yet report something for this record. */
  hasLinks: boolean;
}

/** Checks the records of one input, one by one, and keeps only what the chain rules need. */
export interface Checker {
  /** `placeOf` turns a link's field into a number of the caller's choice, which comes back from `finish`. */
  check(record: GndRecord, placeOf?: (field: Field) => number): CheckedRecord;
  /** The findings across records. Without `nameOf`, they name the other record by its place. */
  finish(nameOf?: RecordNamer): Iterable<BareFinding & ChainReport>;
}

interface ActiveRule {
  /** Copied, since rules differ in shape and are slow to look into. */
  check: Rule['check'];
  checkValue: Rule['checkValue'];
  matching: Rule['matching'];
  rule: Rule;
  severity: Severity;
  stage: number;
}

interface Reported extends Report {
  by: ActiveRule;
}

function activeRules(stages: Stages, { profile = DEFAULT_PROFILE, topics = TOPICS }: CheckOptions): ActiveRule[] {
  if (!PROFILES.includes(profile))
    throw new RangeError(`Unbekanntes Profil „${profile}“. Möglich sind: ${PROFILES.join(', ')}.`);
  const unknown = topics.find((topic) => !TOPICS.includes(topic));
  if (unknown !== undefined)
    throw new RangeError(`Unbekanntes Thema „${unknown}“. Möglich sind: ${TOPICS.join(', ')}.`);
  return Object.values(stages).flatMap((rules, stage) =>
    rules.flatMap((rule) => {
      const severity = rule.severity[profile];
      const { check, checkValue, matching } = rule;
      return severity !== 'off' && topics.includes(rule.topic)
        ? { rule, severity, stage, check, checkValue, matching }
        : [];
    }),
  );
}

/** The rules that visit the values of one row. One search for all their patterns rules out most values at once. */
interface Visitors {
  row: SubfieldInfo | undefined;
  all: ActiveRule[];
  withoutPattern: ActiveRule[];
  anyPattern: RegExp;
}

function visitorsOf(row: SubfieldInfo | undefined, rules: readonly ActiveRule[]): Visitors {
  const all = rules.filter(({ rule }) => rule.checkValue && (rule.visits?.(row) ?? true));
  const anyPattern = new RegExp([...new Set(all.flatMap(({ matching }) => matching?.source ?? []))].join('|'));
  return { row, all, withoutPattern: all.filter(({ matching }) => !matching), anyPattern };
}

/** Returns a walk that shows a record to each of the rules, and each value to those that visit it. */
function walker(rules: readonly ActiveRule[]): (scope: Omit<RuleContext, 'report'>) => Reported[] {
  const ofRecords = rules.filter(({ check }) => check);
  const ofFields = new Map<FieldInfo, Visitors[]>();
  return ({ body, profile, spell, dialect }) => {
    const reports: Reported[] = [];
    let by: ActiveRule;
    const context = { body, profile, spell, dialect, report: (report: Report) => reports.push({ by, ...report }) };
    for (by of ofRecords) by.check?.(context);
    for (const { field, info } of body.fields) {
      const byCode = ofFields.get(info) ?? [];
      if (byCode.length === 0) ofFields.set(info, byCode);
      for (const subfield of field.subfields) {
        const { code, value, writtenValue } = subfield;
        const slot = code.charCodeAt(0) || 0;
        byCode[slot] ??= visitorsOf(subfieldIn(info, code), rules);
        const { row, all, withoutPattern, anyPattern } = byCode[slot];
        // A link that is only its prefix is cut short, not empty.
        if (value === '' && (row?.kind !== 'link' || writtenValue === '')) continue;
        for (by of anyPattern.test(value) ? all : withoutPattern)
          if (by.matching?.test(value) ?? true) by.checkValue?.(context, { field, info, subfield, row });
      }
    }
    return reports.sort((a, b) => rules.indexOf(a.by) - rules.indexOf(b.by));
  };
}

/** One fault gives one finding: on a field that is unread, or that an earlier stage found misread, no more is said. */
function causesAmong(reports: readonly Reported[]): Reported[] {
  if (reports.length === 0) return [];
  const misreadIn = new Map<number, number>();
  return reports.filter(({ field, misreads, by: { rule, stage } }) => {
    if (!field) return true;
    if ((field.unread !== undefined && !rule.seesUnread) || (misreadIn.get(field.from) ?? stage) < stage) return false;
    if (misreads) misreadIn.set(field.from, stage);
    return true;
  });
}

function milder(a: Severity, b: Severity = a): Severity {
  return SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b;
}

/** Whether only a system or a network writes the field, so that no cataloguer can be at fault in it. */
function isKept({ tag, writtenTag }: Field, dialect: Dialect): boolean {
  const info = fieldInfo(tag);
  if (info) return info.writtenBy !== undefined;
  return dialect.knows(writtenTag) && !FIELDS.some((row) => !row.writtenBy && dialect.tagLabel(row.tag) === writtenTag);
}

export function checkerFor(
  stages: Stages,
  notation: Pick<Notation, 'dialect' | 'mark'>,
  options: CheckOptions,
): Checker {
  const active = activeRules(stages, options);
  const index = active.some(({ rule }) => rule.checkChain) ? new ChainIndex() : undefined;
  const walkWithAll = walker(active);
  const walkWith = (test: (rule: Rule) => unknown): typeof walkWithAll =>
    walker(active.filter(({ rule }) => test(rule)));
  const spell = spellingOf(notation);
  const { dialect } = notation;

  function findingOf(report: Reported, record: GndRecord): RawFinding {
    const { by, field, subfield, at, about, anchor, message, atMost, fixes } = report;
    const severity = milder(milder(by.severity, atMost), field && isKept(field, dialect) ? 'warning' : undefined);
    const { from, to } = at ?? (subfield && valueSpan(subfield)) ?? field ?? record;
    const tag = spell.tag(about ?? field?.tag ?? '') || field?.writtenTag || undefined;
    return { rule: by.rule.id, severity, message, tag, anchor, about: about ?? field?.tag, from, to, fixes };
  }

  return {
    check(record, placeOf = () => 0) {
      const body = describeBody(record);
      const skip = skipOf(body);
      let walk = walkWithAll;
      if (record.damaged) walk = walkWith(({ seesUnread }) => seesUnread);
      else if (skip) walk = walkWith(({ alsoFor }) => alsoFor?.includes(skip.type ?? ''));
      const reports = causesAmong(walk({ body, profile: options.profile ?? DEFAULT_PROFILE, spell, dialect }));
      return {
        body,
        id: body.id,
        name: body.name && displayName({ subfields: body.name.parts }),
        // A record of another type on which a rule has something to say was not skipped.
        skipped: reports.length > 0 ? undefined : skip?.why,
        isExcerpt: body.type === undefined && !skip && !record.damaged,
        findings: reports.map((report) => findingOf(report, record)).sort((a, b) => a.from - b.from),
        hasLinks: index?.add(skip || record.damaged ? undefined : body, placeOf) ?? false,
      };
    },
    *finish(nameOf = (record) => `Datensatz ${record + 1}`) {
      const chain = index?.resolve();
      if (!chain) return;
      for (const { rule, severity } of active) {
        for (const report of rule.checkChain?.(chain, nameOf) ?? [])
          yield { ...report, rule: rule.id, severity, tag: TAG.relatedBody };
      }
    },
  };
}
