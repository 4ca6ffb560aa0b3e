import { type Field, type FieldData, type SubfieldData, subfieldOf } from '../../record/model.ts';
import { FIELDS, fieldInfo, holdsName, TAG } from '../../vocabulary/fields.ts';
import { LINK } from '../../vocabulary/subfields.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { GND_PREFIX, valuesOf, withLinkAs, withoutScriptCounter } from './common.ts';
import { indicatorsFor } from './indicators.ts';
import { FORMER_FILES, marcIdn, PREFIXED_CODES, readMarc } from './marc-read.ts';
import { writePeriod } from './period.ts';

export interface MarcHabits {
  /** Aleph IDS links with $1. */
  linkCode: '0' | '1';
  /** Whether a conversion within MARC rewrites `$9 g:` and `$9 4:` as today's $g and $4. An export keeps them. */
  modernizes: boolean;
}

const KNOWN_TAGS: ReadonlySet<string> = new Set([...FIELDS.map(({ marc }) => marc), '042']);

function each(code: string, values: readonly string[]): SubfieldData[] {
  return values.map((value) => ({ code, value }));
}

function plain(tag: string, ...subfields: SubfieldData[]): FieldData {
  return { tag, indicators: '  ', subfields };
}

function writeFormerNumber(field: FieldData, context: WriteContext): FieldData[] {
  const file = subfieldOf(field, 'a')?.value;
  const letter = Object.keys(FORMER_FILES).find((key) => FORMER_FILES[key] === file);
  const number = subfieldOf(field, LINK.gnd)?.value;
  if (letter === undefined || number === undefined) {
    context.lose('Frühere Nummern entfallen, wenn sie nicht aus GND, PND, GKD oder SWD stammen.');
    return [];
  }
  const remarks = valuesOf(field, 'v').map((remark) => `v:${remark}`);
  return [plain('035', { code: 'z', value: `(DE-588${letter})${number}` }, ...each('9', remarks))];
}

/** The fields below 100, for which MARC has its own arrangement. */
function writeHead(field: FieldData, context: WriteContext): FieldData[] {
  const values = valuesOf(field, 'a');
  const source = (value: string): SubfieldData => ({ code: '2', value });
  switch (field.tag) {
    case TAG.type:
      return [
        ...valuesOf(field, 'l').map((level) => plain('042', { code: 'a', value: `gnd${level}` })),
        ...values.map((value) => plain('075', { code: 'b', value }, source('gndgen'))),
      ];
    case TAG.uri:
      return [{ tag: '024', indicators: '7 ', subfields: [...field.subfields, source('uri')] }];
    case TAG.entity:
      return [plain('075', ...each('b', values), source('gndspec'))];
    case TAG.subset:
    case TAG.usage:
      return [plain('079', { code: 'a', value: 'g' }, ...each(field.tag === TAG.subset ? 'q' : 'u', values))];
    case TAG.number:
      return valuesOf(field, LINK.gnd).map((number) => plain('035', { code: 'a', value: GND_PREFIX + number }));
    case TAG.formerNumber:
      return writeFormerNumber(field, context);
    case TAG.country:
      return [plain('043', ...each('c', values))];
    case TAG.category:
      return values.map((value) => plain('065', { code: 'a', value }, source('sswd')));
    default:
      return [plain(field.tag, ...field.subfields)];
  }
}

/** Subset and usage share one 079. */
function merge079(fields: FieldData[]): FieldData[] {
  const [first, ...others] = fields.filter(({ tag }) => tag === '079');
  if (first) first.subfields = [...first.subfields, ...others.flatMap(({ subfields }) => subfields.slice(1))];
  return fields.filter((field) => field.tag !== '079' || field === first);
}

export function marcDialect({ linkCode, modernizes }: MarcHabits): Dialect {
  function writeSubfield(tag: string, { code, value }: SubfieldData): SubfieldData {
    if (code === LINK.gnd && fieldInfo(tag)?.kind === 'relation') return { code: linkCode, value: GND_PREFIX + value };
    return code && PREFIXED_CODES.includes(code) ? { code: '9', value: `${code}:${value}` } : { code, value };
  }

  function writeField(field: FieldData, context: WriteContext): FieldData[] {
    if (field.tag < '100') return writeHead(field, context);
    let subfields = field.subfields;
    if (field.tag === '548') subfields = writePeriod(field);
    if (holdsName(field.tag)) subfields = withoutScriptCounter(withLinkAs('gnd', field, context), context);
    const indicators = field.indicators || indicatorsFor(field, context);
    return [{ tag: field.tag, indicators, subfields: subfields.map((subfield) => writeSubfield(field.tag, subfield)) }];
  }

  function adopt(field: Field, context: WriteContext): FieldData {
    const relation = fieldInfo(field.tag)?.kind === 'relation';
    const subfields = field.subfields.map(({ code, value, writtenCode, writtenValue }) => {
      if (relation && code === LINK.gnd) return { code: linkCode, value: writtenValue };
      if (modernizes && writtenCode === '9' && (code === 'g' || code === '4')) return { code, value };
      return { code: writtenCode, value: writtenValue };
    });
    return { tag: field.writtenTag, indicators: field.indicators || indicatorsFor(field, context), subfields };
  }

  return {
    family: 'marc',
    read: (written) => readMarc(written, linkCode === '1'),
    idnOf: marcIdn,
    write: (fields, context) => merge079(fields.flatMap((field) => writeField(field, context))),
    writeSubfield,
    writeValue: (value) => value,
    adopt,
    carries: (tag) => /^(?!00)\d{3}$/.test(tag) && !KNOWN_TAGS.has(tag),
    tagLabel: (tag) => fieldInfo(tag)?.marc ?? tag,
  };
}
