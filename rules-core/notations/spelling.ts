import { LINK } from '../format/subfields.ts';
import { writeAngleMarks } from '../record/filing.ts';
import { PLACEHOLDER } from '../record/gnd-number.ts';
import type { FieldData, SubfieldData } from '../record/model.ts';
import type { Notation } from './notation.ts';

/** How a message names things in the reader's notation, so that a rule need not know which it is. */
export interface Spelling {
  /** `093` for the entity code in Aleph. */
  tag(tag: string): string;
  /** `$h` for the qualifier in Aleph, `$$9 X:` for the display flag in Alma. */
  mark(tag: string, code: string): string;
  /** `$n2` in PICA3, `$$n 2` in Alma. */
  subfield(tag: string, subfield: SubfieldData): string;
  /** A name with its marks, as it would be typed: `Speyer$bStadtrat`. */
  name(field: FieldData): string;
  /** A link with its placeholder: `!...!` in PICA3, `$$0 (DE-588)...` in Alma. */
  link(tag: string): string;
  writtenMark(code: string): string;
}

export function spellingOf({ dialect, mark: written }: Pick<Notation, 'dialect' | 'mark'>): Spelling {
  // Exports and odd marks are spoken of with the dollar that cataloguers know.
  const mark = written === '$$' ? written : '$';
  const pica = dialect.family === 'pica3' || dialect.family === 'pica-plus';
  const gap = pica ? '' : ' ';

  function subfield(tag: string, data: SubfieldData): string {
    const { code, value } = dialect.writeSubfield(tag, data);
    return `${mark}${code}${gap}${writeAngleMarks(value)}`.trimEnd();
  }

  return {
    tag: (tag) => dialect.tagLabel(tag),
    mark: (tag, code) => subfield(tag, { code, value: '' }),
    subfield,
    name: ({ tag, subfields }) =>
      subfields
        .map((part, index) => subfield(tag, part).slice(pica && index === 0 && part.code === 'a' ? 2 : 0))
        .join(gap),
    link: (tag) =>
      dialect.family === 'pica3'
        ? `!${PLACEHOLDER}!`
        : subfield(tag, { code: pica ? LINK.idn : LINK.gnd, value: PLACEHOLDER }),
    writtenMark: (code) => (code === '!' ? '!…!' : mark + code),
  };
}
