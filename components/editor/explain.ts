import type { Token } from '../../rules-core/notations/lines/tokens.ts';
import type { Notation } from '../../rules-core/notations/notation.ts';
import { spellingOf } from '../../rules-core/notations/spelling.ts';
import { UNDEFINED_CODE } from '../../rules-core/record/model.ts';
import { relationCode } from '../../rules-core/vocabulary/codes.ts';
import { fieldInfo, holdsBodyName } from '../../rules-core/vocabulary/fields.ts';
import { NAME_SUBFIELDS, usualSubfields } from '../../rules-core/vocabulary/subfields.ts';
import { codesFor, describeCode } from './suggest.ts';

function explainPart({ kind, field, subfield }: Token, notation: Notation): string | undefined {
  if (kind === 'indicators') return 'Indikatoren';
  if (!subfield) return undefined;
  const { code, value, writtenCode } = subfield;
  if (kind === 'code') {
    const info = code === '4' ? relationCode(value) : codesFor(field.tag, code).find((known) => known.code === value);
    if (info) return `${info.code}: ${describeCode(info)}`;
  }
  const mark = writtenCode && `${spellingOf(notation).writtenMark(writtenCode)}: `;
  if (code === UNDEFINED_CODE) return `${mark}hier nicht vorgesehen`;
  const known = [...usualSubfields(field.tag), ...(holdsBodyName(field.tag) ? NAME_SUBFIELDS : [])];
  const label = known.find((info) => info.code === code)?.label;
  return label && label !== fieldInfo(field.tag)?.label ? mark + label : undefined;
}

/** One line on the token at an offset. The most particular comes first, since a narrow screen cuts the end off. */
export function explainAt(tokens: readonly Token[], at: number, notation: Notation): string | undefined {
  const token = tokens.findLast(({ from, field }) => from <= at && at <= field.to);
  if (!token) return undefined;
  const { tag, writtenTag } = token.field;
  const field = `Feld ${writtenTag}: ${fieldInfo(tag)?.label ?? 'wird nicht geprüft'}`;
  return [explainPart(token, notation), field].filter(Boolean).join(' · ');
}
