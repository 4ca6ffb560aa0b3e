import {
  fieldInfo,
  type Notation,
  relationCode,
  spellingOf,
  subfieldInfo,
  type Token,
  UNDEFINED_CODE,
} from '../../rules-core/entries/records.ts';
import { knownValues } from './known-values.ts';
import { describeCode } from './suggest.ts';

function explainPart({ kind, field, subfield }: Token, notation: Notation): string | undefined {
  if (kind === 'indicators') return 'Indikatoren';
  if (!subfield) return undefined;
  const { code, value, writtenCode } = subfield;
  const row = subfieldInfo(field.tag, code);
  if (kind !== 'mark') {
    const info =
      row?.kind === 'relation'
        ? relationCode(value)
        : knownValues(field.tag, code).find((known) => known.code === value);
    if (info) return `${info.code}: ${describeCode(info)}`;
  }
  const mark = writtenCode && `${spellingOf(notation).writtenMark(writtenCode)}: `;
  if (code === UNDEFINED_CODE) return `${mark}hier nicht vorgesehen`;
  return row && row.label !== fieldInfo(field.tag)?.label ? mark + row.label : undefined;
}

/** One line on the token at an offset. The most particular comes first, since a narrow screen cuts the end off. */
export function explainAt(tokens: readonly Token[], at: number, notation: Notation): string | undefined {
  const token = tokens.findLast(({ from, field }) => from <= at && at <= field.to);
  if (!token) return undefined;
  const { tag, writtenTag } = token.field;
  const field = `Feld ${writtenTag}: ${fieldInfo(tag)?.label ?? 'unbekannt'}`;
  return [explainPart(token, notation), field].filter(Boolean).join(' · ');
}
