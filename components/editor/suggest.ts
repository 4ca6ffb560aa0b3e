// What can stand at the caret. All of it is derived: the vocabulary says what, the notation's writer says how.
import type { Notation } from '../../rules-core/notations/notation.ts';
import { spellingOf } from '../../rules-core/notations/spelling.ts';
import type { FieldData, Span } from '../../rules-core/record/model.ts';
import {
  type CodeInfo,
  codesOfField,
  ENTITY_CODES,
  type RelationCodeInfo,
  SUBSET_CODES,
} from '../../rules-core/vocabulary/codes.ts';
import { FIELDS, TAG } from '../../rules-core/vocabulary/fields.ts';
import { LINK, type SubfieldInfo, usualSubfields } from '../../rules-core/vocabulary/subfields.ts';
import { hasFieldLines, tokensOf } from './marks.ts';

export interface Suggestion {
  label: string;
  detail: string;
  insert: string;
  /** What follows the caret. */
  after?: string;
}

export interface Suggestions extends Span {
  suggestions: Suggestion[];
}

/** Stands for the value that is yet to be typed. */
const BLANK = '…';
const TAG_START = /^\d{0,3}$/;

/** The codes that a subfield may hold, by its neutral tag and code. */
export function codesFor(tag: string, code: string): readonly CodeInfo[] {
  if (code === '4') return codesOfField(tag);
  if (code === 'a' && tag === TAG.entity) return ENTITY_CODES;
  return code === 'a' && tag === TAG.subset ? SUBSET_CODES : [];
}

const STANDINGS = { retired: 'nach RDA nicht mehr vergeben', migration: 'nur maschinell vergeben' } as const;

export function describeCode({ label, standing }: CodeInfo & Pick<RelationCodeInfo, 'standing'>): string {
  return standing ? `${label} (${STANDINGS[standing]})` : label;
}

function written({ dialect }: Notation, tag: string, code: string): FieldData | undefined {
  const field = { tag, subfields: [{ code, value: BLANK }] };
  return dialect.write([field], { entityCodes: [], lose: () => {} })[0];
}

function tagSuggestions(notation: Notation): Suggestion[] {
  const suggestions = FIELDS.flatMap(({ tag, label }) => {
    const field = written(notation, tag, usualSubfields(tag)[0]?.code ?? 'a');
    const [insert = '', after] = (field && notation.writer?.field(field).split(BLANK)) ?? [];
    return field && after !== undefined ? { label: field.tag, detail: label, insert, after } : [];
  });
  return suggestions.sort((a, b) => a.label.localeCompare(b.label));
}

function isWrittenWithMark(notation: Notation, tag: string, { code }: SubfieldInfo): boolean {
  const { family } = notation.dialect;
  if (code === LINK.idn) return family === 'pica-plus';
  if (family === 'pica3' && (code === 'a' || code === LINK.gnd)) return false;
  const own = notation.dialect.writeSubfield(tag, { code, value: BLANK });
  return written(notation, tag, code)?.subfields.some((subfield) => subfield.code === own.code) ?? false;
}

function subfieldSuggestions(notation: Notation, tag: string): Suggestion[] {
  const spell = spellingOf(notation);
  return usualSubfields(tag)
    .filter((info) => isWrittenWithMark(notation, tag, info))
    .map(({ code, label }) => {
      const [spelled = ''] = spell.subfield(tag, { code, value: BLANK }).split(BLANK);
      const insert = spelled.replace(/^\$+/, () => notation.mark);
      return { label: insert.trimEnd(), detail: label, insert };
    });
}

function subfieldsAt(line: string, at: number, notation: Notation): Suggestions | undefined {
  const typed = [notation.mark, notation.mark.slice(0, 1)].find((mark) => line.endsWith(mark, at));
  if (!typed || /^\w/.test(line.slice(at))) return undefined;
  const from = at - typed.length;
  // The reader knows a field only once it has a subfield.
  const [first] = tokensOf(`${line.slice(0, from)}${notation.mark}v${BLANK}${line.slice(at)}`, notation);
  return first && { from, to: at, suggestions: subfieldSuggestions(notation, first.field.tag) };
}

function codesAt(line: string, at: number, notation: Notation): Suggestions | undefined {
  const tokens = tokensOf(line.slice(0, at) + BLANK + line.slice(at), notation);
  const token = tokens.find(({ kind, from, to }) => kind === 'code' && from <= at && at < to);
  if (!token?.subfield) return undefined;
  const typed = line.slice(token.from, at);
  const gap = notation.dialect.family.startsWith('pica') || /[\s:]/.test(line[token.from - 1] ?? '') ? '' : ' ';
  const suggestions = codesFor(token.field.tag, token.subfield.code)
    .filter(({ code }) => code.startsWith(typed) && code !== typed)
    .map((info) => ({ label: info.code, detail: describeCode(info), insert: gap + info.code }));
  return { from: token.from, to: token.to - BLANK.length, suggestions };
}

/** The tags, subfields or codes that fit at an offset in one line. */
export function suggestAt(line: string, at: number, notation: Notation): Suggestions | undefined {
  if (!hasFieldLines(notation)) return undefined;
  const found = TAG_START.test(line)
    ? { from: 0, to: line.length, suggestions: tagSuggestions(notation).filter(({ label }) => label.startsWith(line)) }
    : (subfieldsAt(line, at, notation) ?? codesAt(line, at, notation));
  return found?.suggestions.length ? found : undefined;
}
