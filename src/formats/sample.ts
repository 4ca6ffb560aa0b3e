import { convertText } from '../../rules-core/convert.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../../rules-core/notations/lines/notations.ts';
import { type TokenKind, tokenize } from '../../rules-core/notations/lines/tokens.ts';
import type { LineNotationId, Notation } from '../../rules-core/notations/notation.ts';

interface Piece {
  text: string;
  kind?: TokenKind;
}

export interface Sample {
  label: string;
  lines: Piece[][];
}

function pieces(line: string, notation: Notation): Piece[] {
  let done = 0;
  const found = tokenize(line, notation).flatMap(({ from, to, kind }) => {
    const gap = { text: line.slice(done, from) };
    done = to;
    return [gap, { text: line.slice(from, to), kind }];
  });
  return [...found, { text: line.slice(done) }].filter(({ text }) => text !== '');
}

/** Lines of PICA3 as the converter writes them in each notation. */
export function samples(pica3: string, omit?: LineNotationId): Sample[] {
  return LINE_NOTATION_IDS.filter((id) => id !== omit).map((id) => {
    const notation = lineNotation(id);
    const { text } = convertText(pica3, lineNotation('pica3'), notation);
    return { label: notation.label, lines: text.split('\n').map((line) => pieces(line, notation)) };
  });
}
