import { checkText, type RecordResult } from '../../rules-core/entries/checking.ts';
import type { LineNotationId, Profile, Topic } from '../../rules-core/entries/records.ts';
import type { TextView, WrittenText } from '../editor/written-text.ts';

/** A „Probieren Sie“: a change to the record, in the record's notation, and the rule that it breaks. */
export interface Try {
  prompt: string;
  replace: string;
  with: string;
  finds: string;
}

export interface Scope {
  profile: Profile;
  /** Without it, all rules apply. */
  topics?: readonly Topic[] | undefined;
}

/** What the live example needs. It travels to the browser as JSON. */
export interface ExampleData extends Scope {
  id: string;
  title: string;
  record: string;
  notation: LineNotationId;
  topics: readonly Topic[];
  tries: readonly Try[];
  picture?: 'timeline' | 'tree' | undefined;
}

/** Where an example stands on the site. */
export interface Home {
  /** With the example's anchor. */
  href: string;
  /** How a citation names the page. */
  citation: string;
}

export function sourceOf({ record, notation }: ExampleData): WrittenText {
  return { text: record, notation };
}

export function checkView({ text, notation }: TextView, { profile, topics }: Scope): RecordResult[] {
  return checkText(text, notation, { profile, topics }).records;
}

/** Each finding as `rule:severity`, sorted: the form in which an example declares them. */
export function findingKeys(view: TextView, scope: Scope): string[] {
  return checkView(view, scope)
    .flatMap(({ findings }) => findings.map(({ rule, severity }) => `${rule}:${severity}`))
    .sort();
}
