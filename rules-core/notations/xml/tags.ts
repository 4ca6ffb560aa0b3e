// Finds tags without parsing, so that damaged XML can be searched too.
import type { Span } from '../../record/model.ts';
import { localName } from './read-record.ts';

export interface Tag extends Span {
  /** `escaped` is the start of an element in a record that SRU has sent as text. */
  kind: 'start' | 'end' | 'empty' | 'escaped';
  name: string;
  local: string;
}

const PREFIX = String.raw`(?:[\w.-]{1,60}:)?`;
/** CDATA is looked into, since SRU may pack a record so. */
const ANY_TAG = /<!--|<(\/?)([\w.:-]+)(?=[\s/>])[^<>]*>|&lt;([\w.:-]+)/g;
const RECORD_TAG = new RegExp(String.raw`<!--|<(/?)${PREFIX}record(?=[\s/>])[^<>]*>`, 'g');
const ESCAPED_RECORD_TAG = new RegExp(String.raw`<|&lt;(?:(/)${PREFIX}record\s*(?:&gt;|>)|${PREFIX}record\b)`, 'g');

function matchOutsideComments(pattern: RegExp, text: string, start: number): RegExpExecArray | undefined {
  for (let at = start; ; ) {
    pattern.lastIndex = at;
    const match = pattern.exec(text) ?? undefined;
    if (match?.[0] !== '<!--') return match;
    const end = text.indexOf('-->', pattern.lastIndex);
    if (end < 0) return undefined;
    at = end + '-->'.length;
  }
}

function kindOf([markup, slash, name]: RegExpExecArray): Tag['kind'] {
  if (!name) return 'escaped';
  if (slash) return 'end';
  return markup.endsWith('/>') ? 'empty' : 'start';
}

export function nextTag(text: string, start: number): Tag | undefined {
  const match = matchOutsideComments(ANY_TAG, text, start);
  if (!match) return undefined;
  const name = match[2] ?? match[3] ?? '';
  return { kind: kindOf(match), name, local: localName(name), from: match.index, to: match.index + match[0].length };
}

/** Where the record with this field ends: after its end tag, or else before the start tag of the next. */
export function recordEnd(text: string, field: Tag): number | undefined {
  const match = matchOutsideComments(field.kind === 'escaped' ? ESCAPED_RECORD_TAG : RECORD_TAG, text, field.to);
  return match && match.index + (match[1] ? match[0].length : 0);
}
