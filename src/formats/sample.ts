import { linesHtml } from '../../components/editor/static-text.ts';
import { convertText } from '../../rules-core/entries/checking.ts';
import {
  detectLineNotation,
  LINE_NOTATION_IDS,
  type LineNotationId,
  lineNotation,
} from '../../rules-core/entries/records.ts';

export interface Sample {
  id: LineNotationId;
  label: string;
  /** Empty where we do not know how the notation writes the field. */
  html: string;
}

export function samples(lines: string): Sample[] {
  const own = detectLineNotation(lines);
  return LINE_NOTATION_IDS.map((id) => {
    const notation = lineNotation(id);
    const { text } = convertText(lines, own, notation);
    return { id, label: notation.label, html: text && linesHtml({ text, notation, findings: [] }) };
  });
}
