// Holds the links of a text against the records that they lead to.
import { createChecker, type Finding, type Fix } from '../check.ts';
import type { Severity } from '../engine/rule.ts';
import { LISTS } from '../format/lists.ts';
import type { Notation } from '../notations/notation.ts';
import type { Field } from '../record/model.ts';
import { displayName, looseKey } from '../record/names.ts';
import { quote } from '../wording.ts';
import type { FoundRecord } from './found.ts';
import { type Link, linkEdits, numberIn, TYPE_OF_RELATION } from './links.ts';
import type { RecordNumber } from './queries.ts';
import { resolveNumber } from './resolve.ts';

interface Fault {
  rule: string;
  severity: Severity;
  message: string;
  /** The record that a fix would link to, and that fix's title. */
  remedy?: { to: FoundRecord; title: string };
}

const named = ({ kind, value }: RecordNumber): string => `${kind === 'gnd' ? 'GND-Nummer' : 'IDN'} ${value}`;

const say = {
  missing: (number: RecordNumber) =>
    `Zur ${named(number)} kam kein Datensatz. Die Nummer ist falsch oder gilt nicht mehr; suchen Sie nach dem Namen.`,
  ended: (number: RecordNumber, fate: string) =>
    `Der Datensatz mit der ${named(number)} ist ${fate}. Verknüpfen Sie einen gültigen.`,
  redirected: (number: RecordNumber, { name, gnd }: FoundRecord) =>
    `Die ${named(number)} ist auf ${quote(name)} (${gnd}) umgelenkt. Verknüpfen Sie diesen Datensatz.`,
  wrongType: ({ name, type }: FoundRecord, tag: string, wanted: string) =>
    `${quote(name)} hat die Satzart ${LISTS.type.labels.get(type) ?? quote(type)}; ` +
    `Feld ${tag} verlangt die Satzart ${LISTS.type.labels.get(wanted)}.`,
  otherName: (number: RecordNumber, { name }: FoundRecord, written: string) =>
    `Die ${named(number)} gehört zu ${quote(name)}, nicht zu ${quote(written)}. Berichtigen Sie Name oder Nummer.`,
  twoTargets: (gnd: RecordNumber, idn: RecordNumber) =>
    `Die ${named(gnd)} und die ${named(idn)} gehören zu verschiedenen Datensätzen. Berichtigen Sie eine von beiden.`,
};

/** Notations write a work's name too differently to compare it. */
function hasOtherName({ field, type }: Link, found: FoundRecord): boolean {
  const written = looseKey(field.subfields);
  return type !== 'u' && written !== '' && written !== looseKey(found.nameParts);
}

function faultOf(link: Link, number: RecordNumber, records: readonly FoundRecord[]): Fault | undefined {
  const { field, type } = link;
  const resolved = resolveNumber(number, records);
  if (!resolved) return { rule: 'link-missing', severity: 'warning', message: say.missing(number) };
  const { found: to, isRedirected } = resolved;
  if (to.fate) return { rule: 'link-missing', severity: 'error', message: say.ended(number, to.fate) };
  if (isRedirected) {
    const remedy = { to, title: 'Auf das Ziel verknüpfen' };
    return { rule: 'link-redirected', severity: 'warning', message: say.redirected(number, to), remedy };
  }
  const isOtherName = hasOtherName(link, to);
  // An undifferentiated name stands for a person too.
  if (to.type !== type && !(type === 'p' && to.type === 'n')) {
    const tag = [...TYPE_OF_RELATION].find(([, leadsTo]) => leadsTo === to.type)?.[0];
    const remedy = tag && !isOtherName && { remedy: { to, title: `In Feld ${tag} ändern` } };
    return { rule: 'link-type', severity: 'error', message: say.wrongType(to, field.writtenTag, type), ...remedy };
  }
  const idn = numberIn(field, 'idn');
  if (idn && to.idn && idn.value !== to.idn)
    return { rule: 'link-numbers', severity: 'warning', message: say.twoTargets(number, idn) };
  if (!isOtherName) return undefined;
  const remedy = { to, title: 'Namen aus der GND übernehmen' };
  return { rule: 'link-name', severity: 'warning', message: say.otherName(number, to, displayName(field)), remedy };
}

/** What the chain rules say of the text's predecessors and successors, once their records stand beside it. */
function chainFindings(links: readonly Link[], notation: Notation, records: readonly FoundRecord[]): Finding[] {
  const own = [...new Set(links.map(({ record }) => record))];
  const checker = createChecker(notation, { topics: ['name-change'] });
  const places: Field[] = [];
  for (const record of [...own, ...records.map(({ record }) => record)])
    checker.check(record, (field) => places.push(field) - 1);
  const nameOf = (record: number): string => `GND ${records[record - own.length]?.gnd}`;
  return [...checker.finish(nameOf)].flatMap(({ link, rule, severity, message }) => {
    const field = link.record < own.length && link.target >= own.length ? places[link.place] : undefined;
    return field ? { rule, severity, message, from: field.from, to: field.to, fixes: [] } : [];
  });
}

/** `records` are all that the service gave for the links' numbers. A link gets one finding at most. */
export function checkLinks(
  text: string,
  notation: Notation,
  links: readonly Link[],
  records: readonly FoundRecord[],
): Finding[] {
  const ofChain = chainFindings(links, notation, records);
  return links.flatMap((link): Finding[] => {
    const { from, to } = link.field;
    if (!link.number) return [];
    const fault = faultOf(link, link.number, records);
    if (!fault) return ofChain.filter((finding) => finding.from === from).slice(0, 1);
    const { remedy, ...finding } = fault;
    const edits = remedy ? linkEdits(text, notation, link, remedy.to) : [];
    const fixes: Fix[] = remedy && edits.length > 0 ? [{ title: remedy.title, edits, safe: false }] : [];
    return [{ ...finding, from, to, fixes }];
  });
}
