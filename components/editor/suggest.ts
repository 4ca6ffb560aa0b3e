// What can stand at the caret. All of it is derived: the format's table says what, the notation's writer says how.
import {
  FIELDS,
  type FieldData,
  LINK,
  type Notation,
  type Span,
  SUB,
  type SubfieldInfo,
  spellingOf,
  TAG,
  usualSubfields,
  type ValueInfo,
} from '../../rules-core/entries/records.ts';
import { knownValues } from './known-values.ts';
import { hasFieldLines, tokensOf } from './marks.ts';

export interface Suggestion {
  label: string;
  detail: string;
  insert: string;
  /** What follows the caret. */
  after?: string;
}

export interface Suggestions extends Span {
  kind: 'tag' | 'subfield' | 'value';
  suggestions: Suggestion[];
  /** The reader has typed the start of the first suggestion, and that start is no code of its own. */
  begun: boolean;
}

/** Stands for the value that is yet to be typed. */
const BLANK = '…';
const MIN_WORD = 3;
const TAG_START = /^\d{0,3}$/;

const STANDINGS = { retired: 'nach RDA nicht mehr vergeben', migration: 'nur maschinell vergeben' } as const;

export function describeCode({ label, standing }: ValueInfo): string {
  return standing ? `${label} (${STANDINGS[standing]})` : label;
}

function written({ dialect }: Notation, tag: string, code: string): FieldData | undefined {
  const field = { tag, subfields: [{ code, value: BLANK }] };
  return dialect.write([field], { entityCodes: [], lose: () => {} })[0];
}

function tagSuggestions(notation: Notation): Suggestion[] {
  const suggestions = FIELDS.filter(({ writtenBy }) => !writtenBy).flatMap(({ tag, label }) => {
    const field = written(notation, tag, usualSubfields(tag)[0]?.code ?? SUB.main.code);
    const [insert = '', rest] = (field && notation.writer?.field(field).split(BLANK)) ?? [];
    // The hyphen of an open period is part of the value: behind the caret, it would trail whatever is typed.
    const after = rest?.replace(/^-/, '');
    return field && after !== undefined ? { label: field.tag, detail: label, insert, after } : [];
  });
  return suggestions.sort((a, b) => a.label.localeCompare(b.label));
}

function isWrittenWithMark(notation: Notation, tag: string, { code }: SubfieldInfo): boolean {
  const { family } = notation.dialect;
  if (code === LINK.idn) return family === 'pica-plus';
  if (family === 'pica3' && (code === SUB.main.code || code === LINK.gnd)) return false;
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
  return (
    first && {
      kind: 'subfield',
      from,
      to: at,
      begun: false,
      suggestions: subfieldSuggestions(notation, first.field.tag),
    }
  );
}

/** Codes that begin as typed come first. Whoever does not know the code may type a word of its meaning. */
function matching(values: readonly ValueInfo[], typed: string): ValueInfo[] {
  const start = typed.toLowerCase();
  const byCode = values.filter(({ code }) => code.toLowerCase().startsWith(start));
  const exact = byCode.filter(({ code }) => code === typed);
  if (exact.length > 0) return byCode.length > 1 ? [...new Set([...exact, ...byCode])] : [];
  if (start.length < MIN_WORD) return byCode;
  const hasWord = (text: string): boolean => ` ${text.toLowerCase().replace(/[-/(]/g, ' ')}`.includes(` ${start}`);
  return [...new Set([...byCode, ...values.filter(({ label }) => hasWord(label))])];
}

function valueSuggestions(span: Span, typed: string, suggestions: Suggestion[]): Suggestions {
  const first = suggestions[0]?.label ?? '';
  const begun = typed !== '' && first !== typed && first.toLowerCase().startsWith(typed.toLowerCase());
  return { kind: 'value', ...span, begun, suggestions };
}

function valuesAt(line: string, at: number, notation: Notation): Suggestions | undefined {
  const tokens = tokensOf(line.slice(0, at) + BLANK + line.slice(at), notation);
  const token = tokens.find(({ from, to }) => from <= at && at < to);
  if (!token?.subfield || token.kind === 'mark') return undefined;
  const typed = line.slice(token.from, at);
  const touchesMark = tokens.some(({ kind, to }) => kind === 'mark' && to === token.from && line[to - 1] !== ':');
  const gap = touchesMark && !notation.dialect.family.startsWith('pica') ? ' ' : '';
  return valueSuggestions(
    { from: token.from, to: token.to - BLANK.length },
    typed,
    matching(knownValues(token.field.tag, token.subfield.code), typed).map((info) => ({
      label: info.code,
      detail: describeCode(info),
      insert: gap + info.code,
    })),
  );
}

/** Codes that are only read as such with their fixed text around them: `T…`, `gnd…`, `… $2 gndspec`. */
const FRAMED = [TAG.entity, TAG.type].flatMap((tag) => usualSubfields(tag).map(({ code }) => ({ tag, code })));

/** At the end of a line that still lacks that text, offers the codes together with it. */
function framedValuesAt(line: string, at: number, notation: Notation): Suggestions | undefined {
  if (at < line.length) return undefined;
  const seen = new Set<string>();
  const from = line.search(/\w*$/);
  const typed = line.slice(from);
  const suggestions = FRAMED.flatMap(({ tag, code }) => {
    const field = written(notation, tag, code);
    const template = (field && notation.writer?.field(field)) ?? '';
    const [before = '', after = ''] = template.split(BLANK);
    const prefix = /\w*$/.exec(before)?.[0] ?? '';
    // In PICA the level follows the type within one value, so its template is the type's again.
    if (seen.has(template) || before !== line.slice(0, from) + prefix) return [];
    seen.add(template);
    const values = knownValues(tag, code).map((info) => ({ ...info, code: prefix + info.code }));
    return matching(values, typed).map((info) => ({ label: info.code, detail: info.label, insert: info.code, after }));
  });
  return suggestions.length > 0 ? valueSuggestions({ from, to: at }, typed, suggestions) : undefined;
}

function tagsAt(line: string, notation: Notation): Suggestions {
  const suggestions = tagSuggestions(notation).filter(({ label }) => label.startsWith(line));
  return { kind: 'tag', from: 0, to: line.length, suggestions, begun: line !== '' && suggestions[0]?.label !== line };
}

export function suggestAt(line: string, at: number, notation: Notation): Suggestions | undefined {
  if (!hasFieldLines(notation)) return undefined;
  const found = TAG_START.test(line)
    ? tagsAt(line, notation)
    : (subfieldsAt(line, at, notation) ?? framedValuesAt(line, at, notation) ?? valuesAt(line, at, notation));
  return found?.suggestions.length ? found : undefined;
}
