import { fieldInfo, TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { type Field, FOREIGN, type Span, type Subfield } from '../../record/model.ts';
import { type Notation, readRecords } from '../notation.ts';

export type TokenKind = 'tag' | 'indicators' | 'mark' | 'value' | 'code' | 'link';

export interface Token extends Span {
  kind: TokenKind;
  /** The field with its neutral tag, and the subfield with its neutral code. */
  field: Field;
  subfield?: Subfield;
}

function valueKind({ tag }: Field, { code }: Subfield): TokenKind {
  if (tag === FOREIGN) return 'value';
  if (code === LINK.gnd || code === LINK.idn) return 'link';
  return code === '4' || (code === 'a' && (tag === TAG.type || fieldInfo(tag)?.kind === 'list')) ? 'code' : 'value';
}

/** The tokens of a text in a notation that has one field a line, in order and without overlap. */
export function tokenize(text: string, notation: Notation): Token[] {
  const tokens: Token[] = [];
  for (const record of readRecords(text, notation)) {
    // The meaning of each value, by its place: a written subfield can hold several, as `f;s` does.
    const meanings = new Map<number, [Field, Subfield][]>();
    for (const field of record.fields) {
      const list = meanings.get(field.from) ?? [];
      meanings.set(field.from, list);
      for (const subfield of field.subfields) list.push([field, subfield]);
    }
    for (const written of record.written) {
      if (!written.writtenTag) continue;
      const values = (meanings.get(written.from) ?? []).sort((a, b) => a[1].valueFrom - b[1].valueFrom);
      let done = written.from;
      const push = (kind: TokenKind, from: number, to: number, field: Field, subfield?: Subfield): void => {
        const start = Math.max(from, done);
        if (start >= to) return;
        tokens.push({ kind, from: start, to, field, ...(subfield && { subfield }) });
        done = to;
      };
      const main = values[0]?.[0] ?? written;
      // A leader may stand without its tag.
      const tagEnd = Math.min(written.from + written.writtenTag.length, written.subfields[0]?.from ?? written.to);
      push('tag', written.from, tagEnd, main);
      if (written.indicators) {
        const lead = text.slice(done, written.subfields[0]?.from ?? written.to);
        push('indicators', done + lead.length - lead.trimStart().length, done + lead.trimEnd().length, main);
      }
      let next = 0;
      for (const part of written.subfields) {
        const start = next;
        while ((values[next]?.[1].valueFrom ?? Number.POSITIVE_INFINITY) <= part.valueTo) next += 1;
        const inside: [Field, Subfield][] = next > start ? values.slice(start, next) : [[written, part]];
        const [field, first] = inside[0] ?? [written, part];
        push('mark', part.from, part.from + text.slice(part.from, part.valueFrom).trimEnd().length, field, first);
        for (const [owner, subfield] of inside)
          push(valueKind(owner, subfield), subfield.valueFrom, subfield.valueTo, owner, subfield);
        push('mark', part.valueTo, part.to, field, first);
      }
    }
  }
  return tokens;
}
