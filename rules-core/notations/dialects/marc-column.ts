// Reads the subfields of a MARC field by the table.
import { ALL_FIELDS, type FieldInfo, holdsLink, subfieldIn } from '../../format/fields.ts';
import { LINK, SUB, type SubfieldInfo } from '../../format/subfields.ts';
import { readAngleMarks } from '../../record/filing.ts';
import { GND_PREFIX } from '../../record/gnd-number.ts';
import { EXTRA_CODE, type Field, type Subfield, UNDEFINED_CODE } from '../../record/model.ts';
import { type Column, type FormHandler, handlersOf, isPrefixed, rowsByWrittenCode } from './columns.ts';
import { dropPrefix, IDN_PREFIX, literal } from './common.ts';
import { readActivity, writeActivity } from './forms/activity.ts';
import { readDewey, writeDewey } from './forms/dewey.ts';
import { readOldHeading, writeOldHeading } from './forms/old-numbers.ts';
import { readPeriod, writePeriod } from './forms/period.ts';
import { readPerson, withPrefixInName } from './forms/person.ts';
import { readReference, writeReference } from './forms/reference.ts';

export const MARC: Column = {
  name: 'marc',
  label: 'MARC',
  links: [LINK.gnd, LINK.idn],
  forms: {
    period: { read: readPeriod, write: writePeriod },
    person: {
      read: readPerson,
      write: (subfields) =>
        withPrefixInName(subfields).map((part) => (part.code === 'P' ? literal('a', part.value) : part)),
    },
    reference: { read: (field) => readReference(field, '01'), write: (subfields) => writeReference(subfields, '0') },
    activity: { read: readActivity, write: writeActivity },
    dewey: { read: readDewey, write: writeDewey },
    'old-heading': { read: readOldHeading, write: writeOldHeading },
  },
};

export interface Layout {
  info: FieldInfo;
  rows: ReadonlyMap<string, SubfieldInfo>;
  /** What may stand as `$9 v:…`, by the letter before the colon. */
  prefixed: ReadonlyMap<string, SubfieldInfo>;
  /** The codes that only MARC has. */
  extras: string;
  forms: readonly FormHandler[];
}

/** Older data writes these as `$9 g:…` too. */
const ONCE_PREFIXED = 'g45C';

function arrange(info: FieldInfo): Layout {
  const rows = rowsByWrittenCode(info, MARC);
  const institution = subfieldIn(info, SUB.institution.code);
  if (institution) rows.set(institution.code, institution);
  // Aleph IDS links with $1.
  if (holdsLink(info)) rows.set('1', SUB.gnd);
  const prefixed = info.subfields.filter(({ code, marc }) => isPrefixed(marc) || ONCE_PREFIXED.includes(code));
  const relates = info.kind === 'name' || subfieldIn(info, SUB.relation.code);
  return {
    info,
    rows,
    prefixed: new Map(prefixed.map((row) => [isPrefixed(row.marc) ? row.marc.charAt(1) : row.code, row])),
    extras: `0168${relates ? 'wie' : ''}${info.marcSource ? '2' : ''}${info.marcOnly ?? ''}`,
    forms: handlersOf(info, MARC),
  };
}

export const LAYOUTS = new Map<string, Layout>(ALL_FIELDS.map((info) => [info.tag, arrange(info)]));

/** Reads `$9 Z:1936-`. Any other $9 is a network's own, unless it is Aleph's link. */
function readPrefixed({ prefixed }: Layout, subfield: Subfield): void {
  const { value } = subfield;
  const isMarked = value[1] === ':';
  const row = isMarked ? prefixed.get(value.charAt(0)) : undefined;
  if (row) {
    subfield.code = row.code;
    dropPrefix(subfield, 2);
  } else subfield.code = isMarked || value === '' || value.startsWith(GND_PREFIX) ? UNDEFINED_CODE : EXTRA_CODE;
}

function readLink(subfield: Subfield): void {
  const { value } = subfield;
  if (value.startsWith(GND_PREFIX)) dropPrefix(subfield, GND_PREFIX.length);
  else if (value.startsWith(IDN_PREFIX)) {
    subfield.code = LINK.idn;
    dropPrefix(subfield, IDN_PREFIX.length);
  } else if (value) subfield.code = EXTRA_CODE;
}

/** `lenient` accepts `$v`, `$X` and the like without `$9`, for Aleph IDS, whose habit no source confirms. */
export function readSubfields(field: Field, layout: Layout, lenient: boolean): void {
  field.tag = layout.info.tag;
  for (const subfield of field.subfields) {
    const { writtenCode, value } = subfield;
    const row = layout.rows.get(writtenCode) ?? (lenient ? layout.prefixed.get(writtenCode) : undefined);
    if (row) {
      subfield.code = row.code;
      if (row.kind === 'name') subfield.value = readAngleMarks(value);
      else if (row.kind === 'link') readLink(subfield);
      else if (writtenCode === '4' && value.length > 4 && value.includes('://')) subfield.code = EXTRA_CODE;
    } else if (writtenCode === '9') readPrefixed(layout, subfield);
    else subfield.code = layout.extras.includes(writtenCode) ? EXTRA_CODE : UNDEFINED_CODE;
  }
}
