import { FIELDS, fieldInfo, TAG } from '../format/fields.ts';
import type { Dialect, Notation } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import type { Field, GndRecord, Span } from '../record/model.ts';
import { displayName } from '../record/names.ts';
import { RULES } from '../rules/index.ts';
import { type Body, describeBody } from './body.ts';
import { ChainIndex } from './chain.ts';
import { DEFAULT_PROFILE, PROFILES, SEVERITIES, TOPICS } from './labels.ts';
import type { ChainReport, FixDraft, Profile, Rule, RuleContext, Severity, Topic } from './rule.ts';
import { type Skip, skipOf } from './skip.ts';
import { NO_SIGHTINGS, sightingsOf, watchAll } from './watch.ts';

export interface CheckOptions {
  /** The rules to go by: `rda` (the default) or `gnd-2012`, the Übergangsregeln. */
  profile?: Profile | undefined;
  /** Without it, all topics are checked. */
  topics?: readonly Topic[] | undefined;
}

export interface Verdict {
  rule: string;
  severity: Severity;
  message: string;
  /** The number by which the cataloguer knows the field at fault. */
  tag: string | undefined;
}

/** A finding whose fixes are not yet worked out. */
export interface RawFinding extends Verdict, Span {
  anchor?: string | undefined;
  fixes: (() => FixDraft[]) | undefined;
}

export interface CheckedRecord {
  body: Body;
  id: string | undefined;
  name: string | undefined;
  /** Why the record was not checked. */
  skipped: string | undefined;
  /** In the order of the text. */
  findings: RawFinding[];
  /** Whether `finish` may yet report something for this record. */
  hasLinks: boolean;
}

export interface LateFinding extends Verdict, ChainReport {}

/** Checks the records of one input, one by one, and keeps only what the chain rules need. */
export interface Checker {
  /** `placeOf` turns a link's field into a number of the caller's choice, which comes back from `finish`. */
  check(record: GndRecord, placeOf: (field: Field) => number): CheckedRecord;
  /** The findings across records. */
  finish(): Iterable<LateFinding>;
}

interface ActiveRule {
  rule: Rule;
  severity: Severity;
  /** Copied, since rules differ in shape and are slow to look into. */
  check: Rule['check'];
  watches: Rule['watches'];
}

function activeRules({ profile = DEFAULT_PROFILE, topics = TOPICS }: CheckOptions): ActiveRule[] {
  if (!PROFILES.includes(profile))
    throw new RangeError(`Unbekanntes Profil „${profile}“. Möglich sind: ${PROFILES.join(', ')}.`);
  const unknown = topics.find((topic) => !TOPICS.includes(topic));
  if (unknown !== undefined)
    throw new RangeError(`Unbekanntes Thema „${unknown}“. Möglich sind: ${TOPICS.join(', ')}.`);
  return RULES.flatMap((rule) => {
    const { check, watches } = rule;
    const severity = rule.severity[profile];
    return severity !== 'off' && topics.includes(rule.topic) ? [{ rule, severity, check, watches }] : [];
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

export function createChecker(notation: Pick<Notation, 'dialect' | 'mark'>, options: CheckOptions = {}): Checker {
  const active = activeRules(options);
  const index = active.some(({ rule }) => rule.checkChain) ? new ChainIndex() : undefined;
  const search = watchAll(active.flatMap(({ watches }) => watches ?? []));
  const spell = spellingOf(notation);
  const { dialect } = notation;

  function judge(body: Body, skip: Skip | undefined): RawFinding[] {
    const findings: RawFinding[] = [];
    let current: ActiveRule;
    let misread: Map<number, Rule> | undefined;
    const context: RuleContext = {
      body,
      sightings: NO_SIGHTINGS,
      profile: options.profile ?? DEFAULT_PROFILE,
      spell,
      dialect,
      report({ field, at, about, anchor, message, atMost, misreads, fixes }) {
        const { rule, severity } = current;
        // One fault gives one finding: a line that could not be read has its syntax error.
        if (field?.unread !== undefined && rule.id !== 'syntax') return;
        if (field) {
          if ((misread?.get(field.from) ?? rule) !== rule) return;
          if (misreads) misread = (misread ?? new Map()).set(field.from, rule);
        }
        const level = milder(milder(severity, atMost), field && isKept(field, dialect) ? 'warning' : undefined);
        const { from, to } = at ?? field ?? body.record;
        const tag = spell.tag(about ?? field?.tag ?? '') || field?.writtenTag || undefined;
        findings.push({ rule: rule.id, severity: level, message, tag, anchor, from, to, fixes });
      },
    };
    let applying = active;
    if (body.record.damaged) applying = active.filter(({ rule }) => rule.id === 'syntax');
    else if (skip) applying = active.filter(({ rule }) => rule.alsoFor?.includes(skip.type ?? ''));
    const sightings = search(body);
    for (current of applying) {
      context.sightings = current.watches ? sightingsOf(current.watches, sightings) : NO_SIGHTINGS;
      current.check?.(context);
    }
    return findings.length > 1 ? findings.sort((a, b) => a.from - b.from) : findings;
  }

  return {
    check(record, placeOf) {
      const body = describeBody(record);
      const skip = skipOf(body);
      return {
        body,
        id: body.id,
        name: body.name && displayName({ subfields: body.name.parts }),
        skipped: skip?.why,
        findings: judge(body, skip),
        hasLinks: index?.add(skip || record.damaged ? undefined : body, placeOf) ?? false,
      };
    },
    *finish() {
      const chain = index?.resolve();
      if (!chain) return;
      for (const { rule, severity } of active) {
        for (const report of rule.checkChain?.(chain) ?? [])
          yield { ...report, rule: rule.id, severity, tag: TAG.relatedBody };
      }
    },
  };
}
