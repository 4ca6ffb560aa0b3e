import { type FieldInfo, fieldInfo, holdsLink, TAG } from '../../format/fields.ts';
import { MARC_TAG } from '../../format/other-tags.ts';
import { LINK, SUB } from '../../format/subfields.ts';
import { type Field, type FieldData, type SubfieldData, subfieldOf } from '../../record/model.ts';
import type { Dialect, WriteContext } from '../notation.ts';
import { writableSubfields, writeSubfieldIn } from './columns.ts';
import { DNB, IDN_PREFIX, knownTags, loseField, valuesOf } from './common.ts';
import { REDIRECTED, writeChange } from './forms/change.ts';
import { FILE_PREFIXES } from './forms/old-numbers.ts';
import { indicatorsFor } from './indicators.ts';
import { LAYOUTS, MARC } from './marc-column.ts';
import { marcIdn, readMarc, TWIN_NUMBERS } from './marc-read.ts';

export interface MarcHabits {
  /** Aleph IDS links with $1. */
  linkCode: '0' | '1';
  /** Whether a conversion within MARC rewrites `$9 g:` and `$9 4:` as today's $g and $4. An export keeps them. */
  modernizes: boolean;
}

/** Control fields, the level, the local 09X, 59X, 69X and 9XX, and tags with letters. */
const knows = knownTags(['marc'], new RegExp(String.raw`^(?:00\d|${MARC_TAG.level}|[056]9\d|9\d\d)$|\D`));

function plain(tag: string, ...subfields: SubfieldData[]): FieldData {
  return { tag, indicators: '  ', subfields };
}

const control = (tag: string, value: string): FieldData => ({ tag, subfields: [{ code: '', value }] });

function writeFormerNumber(field: FieldData, context: WriteContext): FieldData[] {
  const twin = TWIN_NUMBERS.find(({ tag }) => tag === field.tag);
  const prefix = FILE_PREFIXES.get(twin?.file ?? subfieldOf(field, 'a')?.value);
  const number = subfieldOf(field, '0')?.value;
  if (prefix === undefined || number === undefined) {
    context.lose('Frühere Nummern entfallen, wenn sie nicht aus GND, PND, GKD, SWD oder DMA stammen.');
    return [];
  }
  const remarks = (twin ? [twin.remark] : valuesOf(field, 'v')).map((remark) => ({ code: '9', value: `v:${remark}` }));
  return [plain(MARC_TAG.formerNumber, { code: 'z', value: prefix + number }, ...remarks)];
}

function writeType(field: FieldData, context: WriteContext): FieldData[] {
  if (subfieldOf(field, 'r'))
    context.lose('Die Kennzeichnung als Hinweissatz entfällt: Sie stünde im Kontrollfeld 008.');
  return [
    ...valuesOf(field, 'l').map((level) => plain(MARC_TAG.level, { code: 'a', value: `gnd${level}` })),
    ...valuesOf(field, 'a').map((value) => plain(MARC_TAG.type, { code: 'b', value }, { code: '2', value: 'gndgen' })),
  ];
}

/** The fields that share their tag with others, and that the table alone cannot write. */
const WRITERS: Readonly<Record<string, (field: FieldData, context: WriteContext) => FieldData[]>> = {
  [TAG.type]: writeType,
  [TAG.change]: (field, context) =>
    writeChange(field, MARC_TAG.change, 'i', context).map(({ tag, subfields }) => plain(tag, ...subfields)),
  [TAG.formerNumber]: writeFormerNumber,
  [TAG.swdNumber]: writeFormerNumber,
  [TAG.gkdNumber]: writeFormerNumber,
  [TAG.idn]: (field) => valuesOf(field, '0').map((idn) => plain(MARC_TAG.idn, { code: 'a', value: IDN_PREFIX + idn })),
};

/** What always opens a field. */
const OPENINGS: Readonly<Record<string, SubfieldData>> = {
  [MARC_TAG.subset]: { code: 'a', value: 'g' },
  [MARC_TAG.redirect]: { code: 'i', value: REDIRECTED },
};

/** A work's link has the indicators of the field that it stands in. */
const standsIn = ({ tag, writtenTag }: Field): string => (tag === TAG.relatedWork ? writtenTag : tag);

export function marcDialect({ linkCode, modernizes }: MarcHabits): Dialect {
  function writeSubfield(tag: string, subfield: SubfieldData): SubfieldData {
    const written = writeSubfieldIn(MARC, tag, subfield);
    const info = fieldInfo(tag);
    return subfield.code === LINK.gnd && info && holdsLink(info) ? { ...written, code: linkCode } : written;
  }

  function writeRow(info: FieldInfo, tag: string, field: FieldData, context: WriteContext): FieldData[] {
    const source = info.marcSource ? [{ code: '2', value: info.marcSource }] : [];
    const own = field.subfields.filter(({ code, value }) => code !== '2' || value !== info.marcSource);
    const subfields = writableSubfields(MARC, info, { ...field, subfields: own }, context).map((subfield) =>
      writeSubfield(info.tag, subfield),
    );
    // The source stands last.
    if (info.lead) subfields.sort((a, b) => Number(a.code === '2') - Number(b.code === '2'));
    const namesSource = source.length > 0 || subfields.some(({ code }) => code === '2');
    const indicators = field.indicators || indicatorsFor(field, namesSource, context.entityCodes);
    const opening = OPENINGS[tag] ? [OPENINGS[tag]] : [];
    const groups = info.marcEach ? subfields.map((subfield) => [subfield]) : [subfields];
    return groups.map((group) => ({ tag, indicators, subfields: [...opening, ...group, ...source] }));
  }

  function writeField(field: FieldData, context: WriteContext): FieldData[] {
    const info = fieldInfo(field.tag);
    if (!info) return [];
    if (!info.marc) return loseField(info, MARC.label, context);
    return WRITERS[info.tag]?.(field, context) ?? writeRow(info, info.marc, field, context);
  }

  function adopt(field: Field, context: WriteContext): FieldData {
    const info = fieldInfo(field.tag);
    const subfields = field.subfields.map(({ code, value, writtenCode, writtenValue }) => {
      if (code === LINK.gnd && info && holdsLink(info)) return { code: linkCode, value: writtenValue };
      if (modernizes && writtenCode === '9' && info?.kind !== 'other' && code === 'g') return { code, value };
      if (modernizes && writtenCode === '9' && code === '4') return { code, value };
      return { code: writtenCode, value: writtenValue };
    });
    const tag = standsIn(field);
    const namesSource = subfields.some(({ code }) => code === '2');
    const indicators =
      field.indicators || indicatorsFor({ tag, subfields: field.subfields }, namesSource, context.entityCodes);
    return { tag: field.writtenTag, indicators, subfields };
  }

  return {
    family: 'marc',
    read: (written) => readMarc(written, linkCode === '1'),
    idnOf: marcIdn,
    idnFields: (idn) => [control(MARC_TAG.controlNumber, idn), control(MARC_TAG.controlSource, DNB)],
    links: MARC.links,
    write: (fields, context) => fields.flatMap((field) => writeField(field, context)),
    writeSubfield,
    writeValue: (value) => value,
    adopt,
    knows,
    defines(tag, code) {
      const { rows, prefixed, extras = '' } = LAYOUTS.get(tag) ?? {};
      return rows?.has(code) || (linkCode === '1' && prefixed?.has(code)) || extras.includes(code);
    },
    repeats: (tag, code) =>
      code === undefined
        ? tag === TAG.type || fieldInfo(tag)?.kind === 'list'
        : code === SUB.relation.code || code === LINK.gnd || code === LINK.idn || code === 'S',
    indicatorsOf: (field) => fieldInfo(standsIn(field))?.indicators,
    filingMark: '<<',
    joinedTags: [MARC_TAG.rules, MARC_TAG.subset, MARC_TAG.redirect],
    tagLabel: (tag) => fieldInfo(tag)?.marc ?? tag,
  };
}
