// The records of a text whose name can be changed, for a form to choose from.
import { describeBody, hasCode, hasField } from '../engine/body.ts';
import { skipOf } from '../engine/skip.ts';
import { TAG } from '../format/fields.ts';
import { readTypedName } from '../names/typed-name.ts';
import { lineNotation } from '../notations/lines/notations.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import { displayName, exactKey } from '../record/names.ts';
import { valuesIn } from '../record/type.ts';
import { type Facts, type GivenName, nameOf } from './facts.ts';
import { writeFields } from './write-fields.ts';

export interface NamedRecord {
  /** Its place in the text, from 0. */
  record: number;
  name: string;
  /** The name to edit in a form. */
  typed: string;
  hasSuccessor: boolean;
  isWhole: boolean;
  /** The facts of a drafted record that no finding asks for, and that this one does not give. */
  lacks: (keyof Facts)[];
}

/** A name as a catalogue shows it, or as a line of PICA3 where that would be read back as another name. */
export function asTyped(given: GivenName, beside: string): string {
  const subfields = nameOf(given);
  const shown = displayName({ subfields });
  if (exactKey(readTypedName(shown, beside)) === exactKey(subfields)) return shown;
  return writeFields([{ tag: TAG.preferredName, subfields }], lineNotation('pica3'));
}

export function namedRecords(text: string, notation: Notation): NamedRecord[] {
  return Array.from(readRecords(text, notation), describeBody).flatMap((body, record) => {
    if (!body.name || skipOf(body)) return [];
    const parts = body.name.parts.map(({ code, value }) => ({ code, value }));
    const name = displayName({ subfields: parts });
    const hasSuccessor = body.relations.some((field) => hasCode(field, 'nach'));
    const isWhole = body.type !== undefined;
    const lacks: NamedRecord['lacks'] = [];
    if (isWhole && valuesIn(body.record, TAG.type, 'l').length === 0) lacks.push('level');
    if (!hasField(body, TAG.source)) lacks.push('source');
    return { record, name, typed: asTyped(parts, name), hasSuccessor, isWhole, lacks };
  });
}
