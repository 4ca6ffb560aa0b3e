import { fieldInfo, subfieldIn } from '../format/fields.ts';
import { MARC_TAG } from '../format/other-tags.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import { spellingOf } from '../notations/spelling.ts';
import { type Field, type GndRecord, type Span, UNDEFINED_CODE } from '../record/model.ts';
import { marksOf } from './marks.ts';
import { meaningOf } from './meaning.ts';
import { type Phrase, phrase, typed, withStop } from './phrase.ts';

export interface FieldExplanation extends Span {
  /** The tag of its row in the table, if it has one. */
  tag: string | undefined;
  /** What it says about the body. */
  meaning: Phrase[];
  /** How the notation writes that. */
  marks: Phrase[];
}

type Sentences = Pick<FieldExplanation, 'meaning' | 'marks'>;

const UNREADABLE = 'Diese Zeile lässt sich nicht als Feld lesen';
const LEADER = 'Der Leader ist der Kopf eines MARC-Datensatzes. Das System schreibt ihn';

const only = (meaning: Phrase): Sentences => ({ meaning: [meaning], marks: [] });

function ofForeignField({ writtenTag }: Field, { dialect }: Notation): Phrase {
  if (writtenTag === 'LDR') return [LEADER];
  return dialect.knows(writtenTag)
    ? phrase`Das Feld ${typed(writtenTag)} füllt das System oder der Verbund; Sie erfassen es nicht`
    : phrase`Das Format der GND kennt kein Feld ${typed(writtenTag)}`;
}

function ofField(field: Field, notation: Notation): Sentences {
  if (field.unread !== undefined) return only([UNREADABLE]);
  const info = fieldInfo(field.tag);
  if (!info) return only(ofForeignField(field, notation));
  if (info.subfields.length === 0) return only(phrase`${info.label}: Das trägt das System oder der Verbund ein`);
  const filled = field.subfields.filter(({ code, value }) => value !== '' && subfieldIn(info, code));
  const undefinedMarks = field.subfields
    .filter(({ code }) => code === UNDEFINED_CODE)
    .map(
      ({ writtenCode }) => phrase`${typed(spellingOf(notation).writtenMark(writtenCode))} gibt es in diesem Feld nicht`,
    );
  if (filled.length === 0) return { meaning: [phrase`Das Feld „${info.label}“ ist noch leer`], marks: undefinedMarks };
  const { sentence, told } = meaningOf(field, info, filled);
  return { meaning: [sentence], marks: [...marksOf({ field, info, notation }, filled, told), ...undefinedMarks] };
}

/** MARC opens its field of codes with the file's own, which no field of the neutral record holds. */
function ofFileCode({ writtenTag, subfields }: Field, notation: Notation): Phrase[] {
  const code = subfields.find(({ writtenCode, value }) => writtenCode === 'a' && value === 'g');
  if (!code || writtenTag !== MARC_TAG.subset) return [];
  const mark = typed(spellingOf(notation).writtenMark(code.writtenCode));
  return [phrase`${typed(code.value)} hinter ${mark} steht für die GND und ist immer gleich`];
}

function explainRecord({ written, fields }: GndRecord, notation: Notation): FieldExplanation[] {
  // One written field may mean several, as 079 does in MARC.
  const meant = new Map<number, Field[]>();
  for (const field of fields) meant.set(field.from, [...(meant.get(field.from) ?? []), field]);
  return written.map((field) => {
    const parts = meant.get(field.from) ?? [field];
    const sentences = parts.map((part) => ofField(part, notation));
    return {
      from: field.from,
      to: field.to,
      tag: fieldInfo(parts[0]?.tag ?? '')?.tag,
      meaning: sentences.flatMap(({ meaning }) => meaning).map(withStop),
      marks: [...sentences.flatMap(({ marks }) => marks), ...ofFileCode(field, notation)].map(withStop),
    };
  });
}

export function explainRecords(text: string, notation: Notation): FieldExplanation[][] {
  return text.trim() === '' ? [] : [...readRecords(text, notation)].map((record) => explainRecord(record, notation));
}
