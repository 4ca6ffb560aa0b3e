// The names by which the three XML formats set down fields and subfields.

import type { FieldData } from '../../record/model.ts';
import { isControlField, LEADER } from '../exports/marc-export.ts';

export type Attributes = Readonly<Record<string, string>>;

export interface FieldHead {
  tag: string;
  indicators: string;
  isControl: boolean;
}

interface StartTag {
  element: string;
  attributes: Attributes;
  isControl: boolean;
}

export interface XmlSchema {
  /** The names of the elements that are fields, that of a field with subfields first. */
  fields: readonly [string, ...string[]];
  subfield: string;
  code: string;
  /** In German: what a field lacks if `readHead` gives nothing. */
  tagMissing: string;
  readHead(element: string, attributes: Attributes): FieldHead | undefined;
  writeHead(field: FieldData): StartTag;
}

export const MARCXML: XmlSchema = {
  fields: ['datafield', 'controlfield', 'leader'],
  subfield: 'subfield',
  code: 'code',
  tagMissing: 'die dreistellige Feldnummer (Attribut tag)',
  readHead(element, { tag = element === 'leader' ? LEADER : '', ind1, ind2 }) {
    if (!/^\w{3}$/.test(tag)) return undefined;
    const isControl = element !== 'datafield';
    const indicators =
      isControl || (ind1 ?? ind2) === undefined ? '' : `${ind1?.[0] ?? ' '}${ind2?.[0] ?? ' '}`.replace(/[#_\\]/g, ' ');
    return { tag, indicators, isControl };
  },
  writeHead(field): StartTag {
    const { tag, indicators } = field;
    if (isControlField(field))
      return tag === LEADER
        ? { element: 'leader', attributes: {}, isControl: true }
        : { element: 'controlfield', attributes: { tag }, isControl: true };
    const [ind1 = ' ', ind2 = ' '] = indicators?.replace(/[^ -~]/g, ' ') ?? '';
    return { element: 'datafield', attributes: { tag, ind1, ind2 }, isControl: false };
  },
};

/** An occurrence joins its tag as in every other form of PICA+: `047A/03`. Zero is none. */
function picaHead(tag = '', occurrence = ''): FieldHead | undefined {
  if (!/^[0-2]\d\d[A-Z@]$/.test(tag) || !/^\d{0,3}$/.test(occurrence)) return undefined;
  const suffix = Number(occurrence) ? `/${occurrence.padStart(2, '0')}` : '';
  return { tag: tag + suffix, indicators: '', isControl: false };
}

export const PICA_XML: XmlSchema = {
  fields: ['datafield'],
  subfield: 'subfield',
  code: 'code',
  tagMissing: 'eine Feldnummer wie 029A (Attribute tag und occurrence)',
  readHead: (_, { tag, occurrence }) => picaHead(tag, occurrence),
  writeHead(field) {
    const [tag = '', occurrence] = field.tag.split('/');
    return { element: 'datafield', attributes: { tag, ...(occurrence && { occurrence }) }, isControl: false };
  },
};

export const PPXML: XmlSchema = {
  fields: ['tag'],
  subfield: 'subf',
  code: 'id',
  tagMissing: 'eine Feldnummer wie 029A (Attribute id und occ)',
  readHead: (_, { id, occ }) => picaHead(id, occ),
  writeHead(field) {
    const [id = '', occurrence = ''] = field.tag.split('/');
    return { element: 'tag', attributes: { id, occ: occurrence.replace(/^0+/, '') }, isControl: false };
  },
};
