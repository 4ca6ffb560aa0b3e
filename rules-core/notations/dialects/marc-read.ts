// Says which row a MARC field belongs to. Most tags have one; a few are shared, and have a function here.

import { TAG } from '../../format/fields.ts';
import { MARC_TAG } from '../../format/other-tags.ts';
import { GND_PREFIX } from '../../record/gnd-number.ts';
import { EXTRA_CODE, type Field, type Subfield, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import { mayLinkToWork } from './columns.ts';
import {
  DNB,
  derive,
  dropPrefix,
  IDN_PREFIX,
  mapSubfields,
  rowsIn,
  slicePart,
  splitList,
  writtenAs,
} from './common.ts';
import { readChange } from './forms/change.ts';
import { FILE_PREFIXES } from './forms/old-numbers.ts';
import { setCreatorAside } from './forms/work.ts';
import { LAYOUTS, type Layout, readSubfields } from './marc-column.ts';

/** Adds what a written field means to `fields`. */
type Reader = (field: Field, fields: Field[], lenient: boolean) => void;

/** The remarks by which 035 $z tells the numbers of 023 and 028 from other former numbers. */
export const TWIN_NUMBERS = [
  { tag: TAG.swdNumber, file: 'swd', remark: 'SWD-Nummer' },
  { tag: TAG.gkdNumber, file: 'gkd', remark: 'GKD-Nummer' },
] as const;

function readAs(tag: string, field: Field, lenient: boolean): Field {
  const layout = LAYOUTS.get(tag);
  if (layout) readSubfields(field, layout, lenient);
  return field;
}

function keepOnly(field: Field, tag: string, written: string, code: string): void {
  field.tag = tag;
  for (const subfield of field.subfields) subfield.code = subfield.writtenCode === written ? code : EXTRA_CODE;
}

const FILES: ReadonlyMap<string, string | undefined> = new Map(
  [...FILE_PREFIXES].map(([name, prefix]) => [prefix, name]),
);

function readFormerNumber(field: Field, first: Subfield, lenient: boolean): Field {
  const prefixLength = first.value.indexOf(')') + 1;
  const name = FILES.get(first.value.slice(0, prefixLength));
  if (name === undefined) return field;
  const number = slicePart(first, '0', prefixLength, first.value.length);
  const file = slicePart(first, 'a', 0, prefixLength);
  file.value = name;
  readAs(TAG.formerNumber, field, lenient);
  const remark = field.subfields.length === 2 ? subfieldOf(field, 'v')?.value : undefined;
  for (const twin of TWIN_NUMBERS)
    if (twin.remark === remark && twin.file === name) return derive(field, twin.tag, [number]);
  const subfields = [file, number];
  for (const other of field.subfields) if (other !== first) subfields.push(other);
  return derive(field, TAG.formerNumber, subfields);
}

const readNumber: Reader = (field, fields, lenient) => {
  const first = field.subfields[0];
  if (first?.code === 'z') return void fields.push(readFormerNumber(field, first, lenient));
  const number = subfieldOf(field, 'a');
  if (number?.value.startsWith(GND_PREFIX)) {
    readAs(TAG.number, field, lenient);
    for (const subfield of field.subfields) if (subfield.writtenCode === 'z') subfield.code = EXTRA_CODE;
  } else if (number?.value.startsWith(IDN_PREFIX)) {
    keepOnly(field, TAG.idn, 'a', '0');
    dropPrefix(number, IDN_PREFIX.length);
  }
  fields.push(field);
};

const readIdentifier: Reader = (field, fields, lenient) => {
  const uri = field.subfields.find(({ value }) => value.includes('//d-nb.info/gnd/'));
  readAs(uri ? TAG.uri : TAG.standardNumber, field, lenient);
  if (uri && uri.writtenCode !== 'a' && uri.writtenCode !== 'z') {
    // Today $a has the bare number, and $0 the URI.
    for (const subfield of field.subfields) if (subfield.code === 'a') subfield.code = EXTRA_CODE;
    uri.code = 'a';
  }
  fields.push(field);
};

const readSource: Reader = (field, fields, lenient) => {
  const isAgency = ({ writtenCode, writtenValue }: Subfield): boolean =>
    writtenCode === 'a' || (writtenCode === '9' && writtenValue.startsWith('r:'));
  const agency = field.subfields.filter(isAgency);
  const rules = field.subfields.filter((subfield) => !isAgency(subfield));
  field.tag = TAG.rules;
  if (rules.length > 0 || agency.length === 0) fields.push(readAs(TAG.rules, derive(field, '', rules), lenient));
  if (agency.length > 0) fields.push(readAs(TAG.agency, derive(field, '', agency), lenient));
};

const readLevel: Reader = (field, fields) => {
  const level = subfieldOf(field, 'a');
  if (level?.value.startsWith('gnd')) {
    keepOnly(field, TAG.type, 'a', 'l');
    dropPrefix(level, 'gnd'.length);
  }
  fields.push(field);
};

const readEntityType: Reader = (field, fields, lenient) => {
  const source = subfieldOf(field, '2')?.value;
  if (source === 'gndgen') keepOnly(field, TAG.type, 'b', 'a');
  else if (source === 'gndspec') readAs(TAG.entity, field, lenient);
  fields.push(field);
};

/** Before 075 came, 079 held type, level and entity code beside subset and usage. */
const CODES_IN_079: readonly { written: string; tag: string; code: string }[] = [
  { written: 'b', tag: TAG.type, code: 'a' },
  { written: 'c', tag: TAG.type, code: 'l' },
  { written: 'v', tag: TAG.entity, code: 'a' },
  { written: 'q', tag: TAG.subset, code: 'a' },
  { written: 'u', tag: TAG.usage, code: 'a' },
];

const readCodes: Reader = (field, fields) => {
  let last: Field | undefined;
  for (const subfield of field.subfields) {
    // $a only says that this is the GND.
    const isFile = subfield.writtenCode === 'a';
    if (isFile && subfield.value === 'g') continue;
    const meaning = CODES_IN_079.find(({ written }) => written === subfield.writtenCode);
    subfield.code = meaning?.code ?? (isFile ? EXTRA_CODE : UNDEFINED_CODE);
    const tag = meaning?.tag ?? last?.tag ?? TAG.subset;
    if (last?.tag === tag) last.subfields.push(subfield);
    else {
      last = derive(field, tag, [subfield]);
      fields.push(last);
    }
  }
};

const readRedirect: Reader = (field, fields, lenient) => {
  fields.push(...readChange(readAs(TAG.redirect, field, lenient), 'i'));
};

function rowReader(layout: Layout): Reader {
  const { info, forms } = layout;
  const linksToWorks = mayLinkToWork(info);
  const main = info.subfields[0];
  // Alma's table lets semicolons join the codes that stand in $a.
  const splits = info.kind === 'list' && main?.list !== undefined && main.marc === 'a';
  return (field, fields, lenient) => {
    const title = linksToWorks ? writtenAs(field, 't') : undefined;
    if (title) {
      setCreatorAside(readAs(TAG.relatedWork, field, lenient), title);
      return void fields.push(field);
    }
    // With another source, a list holds another scheme's codes.
    const source = splits ? subfieldOf(field, '2')?.value : undefined;
    if (source && source !== info.marcSource) return void fields.push(field);
    readSubfields(field, layout, lenient);
    let read = field;
    for (const form of forms) read = form.read(read);
    if (splits && read.subfields.some(({ value }) => value.includes(';'))) read = mapSubfields(read, splitList);
    fields.push(read);
  };
}

const READERS = new Map<string, Reader>([
  ...rowsIn('marc').flatMap(([tag, info]) => {
    const layout = LAYOUTS.get(info.tag);
    return layout ? [[tag, rowReader(layout)] as const] : [];
  }),
  [MARC_TAG.uri, readIdentifier],
  [MARC_TAG.number, readNumber],
  [MARC_TAG.rules, readSource],
  [MARC_TAG.level, readLevel],
  [MARC_TAG.type, readEntityType],
  [MARC_TAG.subset, readCodes],
  [MARC_TAG.redirect, readRedirect],
]);

export function readMarc(written: Field[], lenient: boolean): Field[] {
  const fields: Field[] = [];
  for (const field of written) {
    const read = READERS.get(field.writtenTag);
    if (read) read(field, fields, lenient);
    else fields.push(field);
  }
  return fields;
}

/** The DNB gives the IDN in 001 and in a 035. Other files hold their own numbers there. */
export function marcIdn(written: readonly Field[]): string | undefined {
  let controlNumber: string | undefined;
  for (const { writtenTag, subfields } of written) {
    const first = subfields[0];
    if (writtenTag === MARC_TAG.controlNumber) controlNumber = first?.value;
    else if (writtenTag === MARC_TAG.controlSource && first?.value === DNB) return controlNumber;
    else if (writtenTag === MARC_TAG.idn && first?.code === 'a' && first.value.startsWith(IDN_PREFIX))
      return first.value.slice(IDN_PREFIX.length);
  }
  return undefined;
}
