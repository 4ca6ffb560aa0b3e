import { readAngleMarks } from '../../record/filing.ts';
import { EXTRA_CODE, type Field, type Subfield, subfieldOf, UNDEFINED_CODE } from '../../record/model.ts';
import { FIELDS, type FieldInfo, holdsBodyName, TAG } from '../../vocabulary/fields.ts';
import { LINK } from '../../vocabulary/subfields.ts';
import { assignCode, derive, dropPrefix, GND_PREFIX, slicePart } from './common.ts';
import { readPeriod } from './period.ts';

/** The subfields that MARC lacks, and which the GND writes as `$9 v:…`. */
export const PREFIXED_CODES = 'vXZYCUL';
/** The files of former numbers, by the letter after `DE-588`. */
export const FORMER_FILES: Readonly<Record<string, string>> = { '': 'gnd', a: 'pnd', b: 'gkd', c: 'swd' };

const IDN_PREFIX = '(DE-101)';
const FORMER_NUMBER = /^\(DE-588[abc]?\)/;
const PLAIN_FIELDS: ReadonlyMap<string, FieldInfo> = new Map(
  FIELDS.filter(({ tag }) => tag >= '100').map((info) => [info.marc, info]),
);

/** Reads `$9 Z:1936-`. Older data writes the qualifier and the code in this way too. */
function readPrefixed(tag: string, subfield: Subfield): void {
  const code = subfield.value[0] ?? '';
  if (subfield.value[1] === ':' && (PREFIXED_CODES.includes(code) || 'g45'.includes(code))) {
    assignCode(tag, subfield, code);
    dropPrefix(subfield, 2);
  } else if (subfield.value) subfield.code = EXTRA_CODE;
}

function readLink(subfield: Subfield): void {
  const { value } = subfield;
  if (value.startsWith(GND_PREFIX)) {
    subfield.code = LINK.gnd;
    dropPrefix(subfield, GND_PREFIX.length);
  } else if (value.startsWith(IDN_PREFIX)) {
    subfield.code = LINK.idn;
    dropPrefix(subfield, IDN_PREFIX.length);
  } else subfield.code = value ? EXTRA_CODE : LINK.gnd;
}

function readPlain(field: Field, { tag, kind }: FieldInfo, lenient: boolean): void {
  field.tag = tag;
  const named = kind !== 'other';
  for (const subfield of field.subfields) {
    const { code } = subfield;
    if (code === 'a' || code === 'b') {
      if (named) subfield.value = readAngleMarks(subfield.value);
    } else if (code === '9') readPrefixed(tag, subfield);
    else if (code === '4' && subfield.value.length > 4 && subfield.value.includes('://')) subfield.code = EXTRA_CODE;
    else if (code === 'w' || code === 'i' || code === 'e' || code === '6' || code === '8') subfield.code = EXTRA_CODE;
    else if (!named) continue;
    else if (code === '0' || code === '1') {
      if (kind === 'relation') readLink(subfield);
      else subfield.code = EXTRA_CODE;
    } else if (!lenient && holdsBodyName(tag) && PREFIXED_CODES.includes(code)) subfield.code = UNDEFINED_CODE;
    else assignCode(tag, subfield, code);
  }
}

/** Gives the subfields with one written code a neutral one, and sets all others aside. */
function keepOnly(field: Field, tag: string, written: string, code: string): void {
  field.tag = tag;
  for (const subfield of field.subfields) subfield.code = subfield.writtenCode === written ? code : EXTRA_CODE;
}

function readFormerNumber(field: Field, first: Subfield, letter: string): Field {
  const file = slicePart(first, 'a', 0, first.value.length);
  file.value = FORMER_FILES[letter] ?? '';
  const subfields = [file, slicePart(first, LINK.gnd, GND_PREFIX.length + letter.length, first.value.length)];
  for (const subfield of field.subfields) {
    if (subfield.code === '9') readPrefixed(TAG.formerNumber, subfield);
    if (subfield !== first) subfields.push(subfield);
  }
  return derive(field, TAG.formerNumber, subfields);
}

function readNumber(field: Field): Field {
  const first = field.subfields[0];
  if (first?.code === 'z' && FORMER_NUMBER.test(first.value)) {
    const letter = first.value.charAt(GND_PREFIX.length - 1);
    return readFormerNumber(field, first, letter === ')' ? '' : letter);
  }
  const number = subfieldOf(field, 'a');
  if (number?.value.startsWith(GND_PREFIX)) {
    keepOnly(field, TAG.number, 'a', LINK.gnd);
    dropPrefix(number, GND_PREFIX.length);
  }
  return field;
}

/** Before 075 came, 079 held type, level and entity code beside subset and usage. */
const CODES_IN_079: readonly { written: string; tag: string; code: string }[] = [
  { written: 'b', tag: TAG.type, code: 'a' },
  { written: 'c', tag: TAG.type, code: 'l' },
  { written: 'v', tag: TAG.entity, code: 'a' },
  { written: 'q', tag: TAG.subset, code: 'a' },
  { written: 'u', tag: TAG.usage, code: 'a' },
];

function readCodes(field: Field, fields: Field[]): void {
  let others = 0;
  for (const subfield of field.subfields) if (subfield.code !== 'a') others += 1;
  for (const { written, tag, code } of CODES_IN_079) {
    let subfields: Subfield[] | undefined;
    for (const subfield of field.subfields) {
      if (subfield.writtenCode !== written) continue;
      subfield.code = code;
      others -= 1;
      if (subfields) subfields.push(subfield);
      else subfields = [subfield];
    }
    if (subfields) fields.push(derive(field, tag, subfields));
  }
  // What else the field holds stays foreign, so that a conversion reports it.
  if (others > 0) fields.push(field);
}

function readHead(field: Field): void {
  switch (field.writtenTag) {
    case '024': {
      const uri = field.subfields.find(({ value }) => value.includes('//d-nb.info/gnd/'));
      if (uri) keepOnly(field, TAG.uri, uri.code, 'a');
      break;
    }
    case '040':
      field.tag = TAG.rules;
      for (const subfield of field.subfields) {
        const { code } = subfield;
        if (code !== 'b' && code !== 'e' && code !== 'f') subfield.code = EXTRA_CODE;
      }
      break;
    case '042': {
      const level = subfieldOf(field, 'a');
      if (!level?.value.startsWith('gnd')) break;
      keepOnly(field, TAG.type, 'a', 'l');
      dropPrefix(level, 'gnd'.length);
      break;
    }
    case '043':
      keepOnly(field, TAG.country, 'c', 'a');
      break;
    case '065':
      keepOnly(field, TAG.category, 'a', 'a');
      break;
    case '075': {
      const source = subfieldOf(field, '2')?.value;
      if (source === 'gndgen' || source === 'gndspec')
        keepOnly(field, source === 'gndgen' ? TAG.type : TAG.entity, 'b', 'a');
    }
  }
}

/** `lenient` accepts `$v`, `$X` and the like without `$9`, for Aleph IDS, whose habit no source confirms. */
export function readMarc(written: Field[], lenient: boolean): Field[] {
  const fields: Field[] = [];
  for (const field of written) {
    const info = PLAIN_FIELDS.get(field.writtenTag);
    if (info) {
      readPlain(field, info, lenient);
      fields.push(info.tag === '548' ? readPeriod(field) : field);
    } else if (field.writtenTag === '035') fields.push(readNumber(field));
    else if (field.writtenTag === '079') readCodes(field, fields);
    else {
      readHead(field);
      fields.push(field);
    }
  }
  return fields;
}

/** The DNB gives the IDN in 001 and in a 035. Other files hold their own numbers there. */
export function marcIdn(written: readonly Field[]): string | undefined {
  let controlNumber: string | undefined;
  for (const { writtenTag, subfields } of written) {
    const first = subfields[0];
    if (writtenTag === '001') controlNumber = first?.value;
    else if (writtenTag === '003' && first?.value === 'DE-101') return controlNumber;
    else if (writtenTag === '035' && first?.code === 'a' && first.value.startsWith(IDN_PREFIX))
      return first.value.slice(IDN_PREFIX.length);
  }
  return undefined;
}
