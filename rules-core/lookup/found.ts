// The records in the answer of an SRU service, with what a list of hits and a check of links need of each.
import { fieldInfo, subfieldInfo, TAG } from '../format/fields.ts';
import { FATES, LISTS } from '../format/lists.ts';
import { LINK, SUB } from '../format/subfields.ts';
import { detectNotation } from '../notations/index.ts';
import { readRecords } from '../notations/notation.ts';
import { failureIn } from '../notations/xml/answers.ts';
import { numberFault } from '../record/gnd-number.ts';
import { type Field, type GndRecord, type SubfieldData, subfieldOf } from '../record/model.ts';
import { displayName } from '../record/names.ts';
import { changeInLeader, entityCodesOf, valuesIn } from '../record/type.ts';

export interface FoundRecord {
  record: GndRecord;
  /** The record as MARCXML. */
  xml: string;
  gnd: string;
  idn: string | undefined;
  /** The GND numbers of records that were merged into this one. */
  formerNumbers: string[];
  /** The letter of its type. */
  type: string;
  /** Its preferred name, as a link carries it. */
  nameParts: SubfieldData[];
  name: string;
  /** What tells it from a namesake: its kind, its places and its years. */
  details: string[];
  /** Whether it is redirected or deleted, in German. */
  fate: string | undefined;
  /** The GND number that a redirected record leads to. */
  target: string | undefined;
}

export type SruAnswer = { records: FoundRecord[]; total: number } | { failure: string };

const NO_ANSWER = 'Es kam eine Antwort, aber keine des Suchdienstes. Vielleicht steht ein Proxy dazwischen.';

export function nameOfField({ tag, subfields }: Field): SubfieldData[] {
  return subfields
    .filter(({ code, value }) => value && subfieldInfo(tag, code)?.kind === 'name')
    .map(({ code, value }) => ({ code, value }));
}

function withCode({ fields }: GndRecord, tag: string, code: string): Field[] {
  return fields.filter((field) => field.tag === tag && subfieldOf(field, SUB.relation.code)?.value === code);
}

function yearsOf(field: Field): string {
  const [start, end, point, roughly] = [...'abcd'].map((code) => subfieldOf(field, code)?.value);
  if (start) return end ? `${start}–${end}` : `seit ${start}`;
  return end ? `bis ${end}` : (point ?? roughly ?? '');
}

function detailsOf(record: GndRecord, type: string): string[] {
  const kinds = entityCodesOf(record).flatMap((code) => LISTS.entity.labels.get(code) ?? []);
  return [
    kinds.join(', ') || (LISTS.type.labels.get(type) ?? ''),
    withCode(record, TAG.relatedPlace, 'orta').map(displayName).join(', '),
    withCode(record, TAG.time, 'datb').map(yearsOf).join(', '),
  ].filter(Boolean);
}

function describe(record: GndRecord, answer: string): FoundRecord[] {
  const [gnd] = valuesIn(record, TAG.number, LINK.gnd);
  if (!gnd || numberFault(gnd)) return [];
  const heading = record.fields.find(({ tag }) => fieldInfo(tag)?.kind === 'name' && fieldInfo(tag)?.once);
  const [type = ''] = [...valuesIn(record, TAG.type, 'a'), ...(fieldInfo(heading?.tag ?? '')?.types ?? '')];
  const nameParts = heading ? nameOfField(heading) : [];
  const [target] = valuesIn(record, TAG.redirect, LINK.gnd).filter((number) => !numberFault(number));
  const former = record.fields.filter(
    (field) => field.tag === TAG.formerNumber && subfieldOf(field, 'a')?.value === 'gnd',
  );
  return [
    {
      record,
      xml: answer.slice(record.from, record.to),
      gnd,
      idn: record.idn && !numberFault(record.idn) ? record.idn : undefined,
      formerNumbers: former.flatMap((field) => subfieldOf(field, LINK.gnd)?.value ?? []),
      type,
      nameParts,
      name: displayName({ subfields: nameParts }) || nameParts.map(({ value }) => value).join(' ') || gnd,
      details: detailsOf(record, type),
      fate: FATES.get(valuesIn(record, TAG.change, 'a')[0] ?? changeInLeader(record)),
      target,
    },
  ];
}

/** An answer of which any part is unreadable is a failure, since a missing record would pass for a wrong number. */
export function readSruAnswer(received: string): SruAnswer {
  // The DNB sends its letters decomposed.
  const text = received.normalize();
  if (text.trim() === '') return { failure: 'Die Antwort war leer.' };
  if (!/<(?:\w+:)?(?:searchRetrieveResponse|diagnostics?)\b/.test(text)) return { failure: NO_ANSWER };
  const total = Number(/<(?:\w+:)?numberOfRecords[^<>]*>\s*(\d+)/.exec(text)?.[1]);
  const diagnostic = /<(?:\w+:)?diagnostic[\s>].*/s.exec(text)?.[0];
  if (diagnostic) return { failure: failureIn('diagnostic', diagnostic) ?? NO_ANSWER };
  if (total === 0) return { records: [], total };
  const records = [...readRecords(text, detectNotation(text))];
  const problem = records.find(({ damaged }) => damaged)?.problems[0]?.message;
  if (problem) return { failure: `Die Antwort ist nicht lesbar. ${problem}` };
  const found = records.flatMap((record) => describe(record, text));
  if (found.length < records.length) return { failure: 'In der Antwort steht ein Datensatz ohne gültige GND-Nummer.' };
  return { records: found, total: Math.max(total || 0, found.length) };
}
