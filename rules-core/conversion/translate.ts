// A record's fields in another family of notations.
import { FIRST_AFTER_HEAD, fieldInfo, TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import type { Dialect, Notation, WritableNotation, WriteContext } from '../notations/notation.ts';
import { PLACEHOLDER } from '../record/gnd-number.ts';
import {
  createField,
  createSubfield,
  type Field,
  type FieldData,
  FOREIGN,
  type GndRecord,
  type Subfield,
  type SubfieldData,
} from '../record/model.ts';
import { valuesIn } from '../record/type.ts';
import { portableSubfields, reportAssumptions, reportIndicators, reportLinks } from './losses.ts';

export interface Translation {
  /** A string is a line that could not be read. */
  fields: (FieldData | string)[];
  /** The source's fields that were written with no loss but that of a link's number or an indicator. */
  whole: Field[];
}

interface Placed {
  field: FieldData | string;
  /** Whether it belongs among the numbers and codes that open a record. */
  isHead: boolean;
}

const neutralTag = ({ tag, writtenTag }: Field): string => tag || writtenTag;

/** A mistyped tag stays as it is, where the target has no such field either. Any other field without a row is lost. */
function carry(field: Field, source: Notation, target: WritableNotation, { lose }: WriteContext): FieldData[] {
  const { writtenTag } = field;
  const isFree = ({ dialect }: Notation): boolean => dialect.family !== 'pica-plus' && !dialect.knows(writtenTag);
  if (!isFree(source) || !isFree(target)) {
    lose(`Feld ${writtenTag} entfällt: Seine Entsprechung in ${target.label} ist hier nicht bekannt.`);
    return [];
  }
  lose(`Feld ${writtenTag} ist unverändert übernommen: Das Format der GND kennt es nicht.`);
  return [{ tag: writtenTag, subfields: field.subfields.map(({ code, value }) => ({ code, value })) }];
}

/** What the rows of MARC and Aleph spread over several fields is one field again. */
function gathered(fields: readonly Field[], source: Dialect): Field[] {
  const firsts = new Map<string, Field>();
  const numbers = new Set<string>();
  return fields.flatMap((field) => {
    const { tag, subfields, unread } = field;
    if (unread !== undefined || !fieldInfo(tag)?.once || !source.repeats(tag)) return field;
    if (tag === TAG.number) {
      // Aleph has the record's number in two fields.
      const known = numbers.size;
      for (const { value } of subfields) numbers.add(value);
      return known === 0 || numbers.size > known ? field : [];
    }
    const first = firsts.get(tag);
    if (first) {
      for (const subfield of subfields) first.subfields.push(subfield);
      return [];
    }
    const copy = { ...field, subfields: [...subfields] };
    firsts.set(tag, copy);
    return copy;
  });
}

/** The record's fields, with a field for an IDN that only a download's header or MARC's control fields gave. */
export function withIdn(record: GndRecord): Field[] {
  const { fields, idn, to } = record;
  if (!idn || valuesIn(record, TAG.idn, '0').includes(idn)) return fields;
  const field = { ...createField(TAG.idn, '', [createSubfield('0', idn, to, to, to)], to, to), tag: TAG.idn };
  return fields.toSpliced(fields.findLastIndex((other) => neutralTag(other) < TAG.idn) + 1, 0, field);
}

function inTargetOrder(record: GndRecord, source: Dialect): Field[] {
  const holders = record.idn ? (source.idnFields?.(record.idn) ?? []) : [];
  const holdsIdn = ({ writtenTag, subfields }: Field): boolean =>
    holders.some((holder) => holder.tag === writtenTag && holder.subfields[0]?.value === subfields[0]?.value);
  // One written line can give several fields; an unreadable one is kept once.
  const fields = gathered(withIdn(record), source).filter(
    (field, index, all) => !holdsIdn(field) && (field.unread === undefined || field.from !== all[index - 1]?.from),
  );
  // PICA+ orders its fields by its own tags; everywhere else the order is the cataloguer's and stays.
  if (source.family === 'pica-plus') return fields.sort((a, b) => neutralTag(a).localeCompare(neutralTag(b)));
  // The agency and the IDN, which MARC has in its head, close a record elsewhere.
  const isMoved = ({ tag, writtenTag }: Field): number =>
    Number(writtenTag < FIRST_AFTER_HEAD && tag > FIRST_AFTER_HEAD);
  return source.family === 'marc' ? fields.sort((a, b) => isMoved(a) - isMoved(b)) : fields;
}

/** Makes one field of those with a tag that the target has once. It stands where the last of them stood. */
function joined(placed: readonly Placed[], tags: readonly string[]): Placed[] {
  const parts = new Map<string, SubfieldData[]>();
  const lasts = new Map(placed.map((item) => [typeof item.field === 'string' ? '' : item.field.tag, item]));
  return placed.flatMap((item) => {
    const { field } = item;
    if (typeof field === 'string' || !tags.includes(field.tag)) return item;
    const subfields = parts.get(field.tag) ?? [];
    const [first] = field.subfields;
    const opensAlike = first?.code === subfields[0]?.code && first?.value === subfields[0]?.value;
    for (const subfield of field.subfields.slice(opensAlike ? 1 : 0)) subfields.push(subfield);
    parts.set(field.tag, subfields);
    return lasts.get(field.tag) === item ? { ...item, field: { ...field, subfields } } : [];
  });
}

/** K10plus shows by its ` ; ID: gnd/…`. Its record numbers look like IDNs, and must not be given out as the DNB's. */
function isFromK10plus({ fields }: GndRecord, { family }: Dialect): boolean {
  const isSuffix = ({ code, writtenCode }: Subfield): boolean => code === LINK.gnd && writtenCode !== LINK.gnd;
  return (
    family.startsWith('pica') &&
    fields.some(({ tag, subfields }) => fieldInfo(tag)?.kind === 'relation' && subfields.some(isSuffix))
  );
}

export function translate(
  record: GndRecord,
  source: Notation,
  target: WritableNotation,
  context: WriteContext,
): Translation {
  const { dialect } = target;
  const dropsIdns = dialect.family === 'marc' && isFromK10plus(record, source.dialect);
  if (dropsIdns) context.lose('Die Satznummern des K10plus (PPN) entfallen: Sie sind keine IDN der DNB.');
  const whole: Field[] = [];

  function write(field: Field): FieldData[] {
    const { tag } = field;
    if (tag === FOREIGN) return carry(field, source, target, context);
    if (dropsIdns && tag === TAG.idn) return [];
    reportIndicators(field, context);
    reportAssumptions(field, context);
    const subfields = portableSubfields(field, dialect, context).map((subfield) =>
      dropsIdns && subfield.code === LINK.idn ? { code: LINK.idn, value: PLACEHOLDER } : subfield,
    );
    if (subfields.length === 0 && field.subfields.length > 0) return [];
    const losses: string[] = [];
    const written = dialect.write([{ tag, subfields }], { ...context, lose: (message) => losses.push(message) });
    if (written.length > 0) reportLinks(field, dialect.links, context);
    if (losses.length === 0) whole.push(field);
    for (const message of losses) context.lose(message);
    return written;
  }

  const placed = joined(
    inTargetOrder(record, source.dialect).flatMap<Placed>((field) => {
      if (field.unread !== undefined) return { field: field.unread, isHead: false };
      const place = (own: FieldData): string => (dialect.family === 'marc' ? own.tag : neutralTag(field));
      return write(field).map((own) => ({ field: own, isHead: place(own) < FIRST_AFTER_HEAD }));
    }),
    dialect.joinedTags ?? [],
  );
  const head = placed.flatMap(({ field, isHead }) => (isHead && typeof field !== 'string' ? field : []));
  const idn = record.idn ?? valuesIn(record, TAG.idn, '0')[0];
  if (idn && !dropsIdns) head.push(...(dialect.idnFields?.(idn) ?? []));
  head.sort((a, b) => Number(a.tag > b.tag) - Number(a.tag < b.tag));
  return { fields: [...head, ...placed.flatMap(({ field, isHead }) => (isHead ? [] : field))], whole };
}
