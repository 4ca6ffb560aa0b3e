import { convertText } from '../../rules-core/entries/checking.ts';
import { detectLineNotation, type Notation, type Span } from '../../rules-core/entries/records.ts';
import { asLineNotation } from './written-text.ts';

/**
 * What a paste over `selection` inserts. Whole lines that join a text in another notation are converted to it, if
 * that loses nothing. A paste that replaces everything stays as it is: its notation is then the text's.
 */
export function adaptPaste(clipboard: string, text: string, selection: Span, notation: Notation): string {
  const pasted = clipboard.replace(/\r\n?/g, '\n');
  const [before, after] = [text.slice(0, selection.from), text.slice(selection.to)];
  const id = asLineNotation(notation.id);
  const wholeLines =
    (before === '' || `${before.at(-1)}${pasted[0]}`.includes('\n')) &&
    (after === '' || `${pasted.at(-1)}${after[0]}`.includes('\n'));
  if (!id || !wholeLines || (before + after).trim() === '') return pasted;
  const [source, target] = [detectLineNotation(pasted, id), detectLineNotation(text, id)];
  if (source.id === target.id) return pasted;
  const converted = convertText(pasted, source, target);
  return converted.losses.length > 0 ? pasted : pasted.replace(pasted.trim(), () => converted.text);
}
