import { codeAnchor } from '../../components/site/addresses.ts';
import {
  type Field,
  type LineNotationId,
  lineNotation,
  nameParts,
  readRecords,
  TAG,
} from '../../rules-core/entries/records.ts';
import { EXECUTIVE_TERMS, NAMED_ORGANS } from '../../rules-core/entries/reference.ts';
import type { Headword, Locator, Mention } from './entry.ts';
import { body, term, VOCABULARY } from './headwords.ts';

const ORGANS: readonly string[] = [...NAMED_ORGANS, ...EXECUTIVE_TERMS.flatMap(({ terms }) => terms)];

interface Shown {
  record: string;
  notation: LineNotationId;
  fictitious?: boolean | undefined;
}

function headwordsOf(field: Field, fictitious: boolean | undefined): Headword[] {
  if (field.tag !== TAG.preferredName) {
    const codes = field.subfields.filter(({ code }) => code === (field.tag === TAG.entity ? 'a' : '4'));
    return codes.flatMap(({ value }) => VOCABULARY.get(codeAnchor(value)) ?? []);
  }
  const parts = nameParts(field);
  if (parts.length === 0) return [];
  const organs = parts.filter(({ code, value }) => code === 'b' && ORGANS.includes(value));
  return [
    { ...body(field), ...(fictitious && { meaning: 'erfunden' }) },
    ...organs.map(({ value }) => term(value, 'organ')),
  ];
}

export function exampleMentions({ record, notation, fictitious }: Shown, place: Locator): Mention[] {
  return [...readRecords(record, lineNotation(notation))]
    .flatMap(({ fields }) => fields.flatMap((field) => headwordsOf(field, fictitious)))
    .map((headword) => ({ headword, place }));
}
