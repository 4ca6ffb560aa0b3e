import { alephDialect } from '../dialects/aleph.ts';
import { marcDialect } from '../dialects/marc.ts';
import { pica3Dialect } from '../dialects/pica3.ts';
import type { Dialect, LineNotationId, WritableNotation, Writer } from '../notation.ts';
import { foreignLine } from './line.ts';
import { markedWriter, readMarkedLine } from './marked-syntax.ts';
import type { SubfieldMark } from './marks.ts';
import { pica3Writer, readPica3Line } from './pica3-syntax.ts';
import { scanLines } from './split.ts';

export interface LineNotation extends WritableNotation {
  id: LineNotationId;
  writer: Writer;
}

/** How one text departs from its notation's usual form. */
export interface LineHabits {
  mark?: SubfieldMark;
  lineEnd?: string;
  /** MARC only: the mark of a first `$a` is left out. */
  impliesMain?: boolean;
}

const NOTATIONS: Readonly<
  Record<LineNotationId, { label: string; dialect: Dialect; mark: SubfieldMark; blank?: string }>
> = {
  pica3: { label: 'PICA3', dialect: pica3Dialect, mark: '$' },
  aleph: { label: 'Aleph', dialect: alephDialect, mark: '$' },
  'aleph-ids': { label: 'Aleph IDS', dialect: marcDialect({ linkCode: '1', modernizes: true }), mark: '$', blank: '_' },
  alma: { label: 'Alma', dialect: marcDialect({ linkCode: '0', modernizes: true }), mark: '$$', blank: '#' },
};

export const LINE_NOTATION_IDS = Object.keys(NOTATIONS) as readonly LineNotationId[];

export function lineNotation(id: LineNotationId, habits: LineHabits = {}): LineNotation {
  const { label, dialect, blank } = NOTATIONS[id];
  const { mark = NOTATIONS[id].mark, lineEnd = '\n', impliesMain = false } = habits;
  const style = { mark, impliesMain, ...(blank && { blank }) };
  const writer = id === 'pica3' ? pica3Writer(mark, lineEnd) : markedWriter(style, lineEnd);
  return {
    id,
    label,
    dialect,
    mark,
    impliesMain,
    writer,
    scan: (text) =>
      scanLines(text, (line, offset, problems) => {
        const scan = { line, offset, mark, problems };
        return foreignLine(scan, id, label) ?? (id === 'pica3' ? readPica3Line(scan) : readMarkedLine(scan, style));
      }),
    writeRecord: (fields) =>
      fields.map((field) => (typeof field === 'string' ? field : writer.field(field))).join(lineEnd),
    frame: { head: '', between: lineEnd + lineEnd, tail: '' },
  };
}
