// Which of the four line notations one line speaks for. The first signal that a line shows gives its vote.
import { fieldInfo, holdsName, TAG } from '../../format/fields.ts';
import { ALEPH_ONLY_TAGS } from '../../format/other-tags.ts';
import type { LineNotationId } from '../notation.ts';
import { BLANK, indicatorsIn, OTHER_LEADER } from './lead.ts';
import { MARK_SIGNS, plainMarkIn, type SubfieldMark } from './marks.ts';

export interface Vote {
  id: LineNotationId;
  /** 1 for a line that is usual in this notation and in no other. */
  weight: number;
  /** No slip in another notation looks like this, so in a text of another the line gets a finding. */
  sure?: boolean;
  /** `marked`: the line starts with `$a`. `implied`: text follows the indicators. `bare`: text follows the tag. */
  start?: 'marked' | 'implied' | 'bare' | undefined;
  mark?: SubfieldMark | undefined;
}

interface Line {
  tag: string;
  /** What follows the tag. */
  rest: string;
  mark: SubfieldMark | undefined;
}

/** A line whose first subfield has a mark. `lead` stands before it. */
interface MarkedLine extends Line {
  lead: string;
  indicators: string;
  code: string;
}

type Signals<L> = Readonly<Record<string, (line: L) => Vote | false>>;

export const familyOf = (id: LineNotationId): 'pica3' | 'aleph' | 'marc' =>
  id === 'pica3' || id === 'aleph' ? id : 'marc';

/** The start of a line tells enough. */
const SAMPLE_LENGTH = 400;
/** Before a capital, `ǂ` is a letter, as in ǂKhomani. */
const FIRST_MARK = new RegExp(String.raw`(?!ǂ[A-Z][a-z])(\$\$|[${MARK_SIGNS}])([a-zA-Z0-9])?`);
const BLANK_SIGN = new RegExp(`[${BLANK}]`);
const SIGNS_BEFORE_TEXT = new RegExp(String.raw`^\s*(?:[\d${BLANK}][${BLANK}]|[${BLANK}]\d)(?:\s|$)`);
const DIGIT_AND_GAP = /^(?:\s[0-3](?:\t|\s\s)|[0-3]\s)\s*\S/;
/** MARC has a 1 only where a unit follows. */
const DIGIT_AND_SPACED_MARK = new RegExp(String.raw`^ (?:2 .*\s[${MARK_SIGNS}]\w|1 .*\s[${MARK_SIGNS}]b)\s`);
const PICA3_HEAD = new RegExp(String.raw`^(?:${TAG.type}\s+T[a-z]|${TAG.uri}\s+http|${TAG.entity}\s+[a-z]{3}\b)`);
const JOINED_MARK = /^ (?![\d#_]{2}\W)[^\s$][^$]*[^\s$]\$[a-zA-Z4][^\s$]/;
/** Two blank indicators, as yaz-marcdump sets them down. */
const BLANK_LEAD = '    ';

const marcId = ({ rest, mark = '$' }: Line): LineNotationId =>
  mark === '$' && !/#|\$0|^ {4}/.test(rest) ? 'aleph-ids' : 'alma';
const pica3 = (sure: boolean): Vote => ({ id: 'pica3', weight: 1, sure });
const isControl = (tag: string): boolean => tag.startsWith('00');

const UNMARKED: Signals<Line> = {
  // No name starts with `2#`, or with a digit and then a gap.
  indicatorsBeforeText: (line) => {
    const isShown = SIGNS_BEFORE_TEXT.test(line.rest) || (holdsName(line.tag) && DIGIT_AND_GAP.test(line.rest));
    return isShown && { id: marcId(line), weight: 1, sure: true, start: 'implied' };
  },
  // `110 2 Rad Club $b …` may be a name too, hence half a vote.
  digitBeforeName: (line) =>
    holdsName(line.tag) && DIGIT_AND_SPACED_MARK.test(line.rest) && { id: marcId(line), weight: 0.5, start: 'implied' },
  pica3Head: ({ tag, rest }) => PICA3_HEAD.test(tag + rest) && pica3(true),
  pica3Link: ({ tag, rest }) => !isControl(tag) && /^\s*![\dXx.…]+!/.test(rest) && pica3(true),
  textAfterTag: ({ tag, rest }) =>
    !isControl(tag) && /^[\s!]/.test(rest) && { ...pica3(JOINED_MARK.test(rest)), start: 'bare' },
};

const alephMain = ({ tag }: Line): string | undefined =>
  fieldInfo(tag)?.ofBody ? fieldInfo(tag)?.alephMain : undefined;
const hasAlephCode = (line: MarkedLine): boolean => ALEPH_ONLY_TAGS.includes(line.tag) || line.code === alephMain(line);
const hasScriptColumn = ({ lead }: MarkedLine): boolean => /[A-Z]/.test(lead);
const opensField = ({ code }: MarkedLine): boolean => /[a0k]/.test(code);
const startOf = ({ code }: MarkedLine): Vote['start'] => (code === 'a' ? 'marked' : undefined);

/** `551 $gUlm` may be a slip in PICA3. */
function isSurelyAleph(line: MarkedLine): boolean {
  const { tag, rest, code } = line;
  return holdsName(tag) && code !== 'a' && (code !== 'g' || hasScriptColumn(line) || /^\s*\$g\s/.test(rest));
}

const MARKED: Signals<MarkedLine> = {
  // `110 2# $k` is more likely a slip in MARC, so one line of MARC outvotes two of these.
  alephCodeAfterIndicators: (line) =>
    hasAlephCode(line) && line.indicators !== '' && !hasScriptColumn(line) && { id: 'aleph', weight: 0.4 },
  alephCode: (line) =>
    hasAlephCode(line) && { id: 'aleph', weight: line.lead === BLANK_LEAD ? 0.4 : 1, sure: isSurelyAleph(line) },
  indicators: (line) => {
    const sure = BLANK_SIGN.test(line.lead) || (line.indicators !== '' && opensField(line));
    const isShown = line.indicators !== '' || line.lead === BLANK_LEAD;
    return isShown && { id: marcId(line), weight: 1, sure, start: startOf(line) };
  },
  // Aleph shows its column in either format. A name without Aleph's code tells; any other field only breaks a tie.
  scriptColumn: (line) =>
    hasScriptColumn(line) && (alephMain(line) ? { id: 'alma', weight: 1 } : { id: 'aleph', weight: 0.01 }),
  almaMark: ({ mark, code }) => mark === '$$' && code === 'a' && { id: 'alma', weight: 1, start: 'marked' },
  // PICA3 has `670 $u…` and `548 $c…` too, and only the blank tells them apart. Its `$$` is a dollar.
  otherSubfieldFirst: ({ mark, code, rest }) =>
    mark !== '$$' && code !== 'a' && { id: /^\s*.\w\s/.test(rest) ? 'aleph' : 'pica3', weight: 0.1 },
  // Aleph, or MARC that has lost its indicators: three such lines do not outvote a clear one.
  mainSubfieldFirst: (line) =>
    line.code === 'a' && { id: alephMain(line) ? 'alma' : 'aleph', weight: 0.3, start: 'marked' },
};

function firstVote<L extends Line>(signals: Signals<L>, line: L): Vote | undefined {
  for (const name in signals) {
    const vote = signals[name]?.(line);
    if (!vote) continue;
    if (vote.id !== 'pica3' || line.mark !== '$$') vote.mark = line.mark;
    return vote;
  }
  return undefined;
}

/** In `548 19$b20` and `110 L $b…`, what could be a lead is a value. */
function startsWithValue(line: MarkedLine): boolean {
  if (opensField(line)) return false;
  if (hasScriptColumn(line)) return line.mark !== '$$';
  return !BLANK_SIGN.test(line.lead) && /^\s+(?:\d\d|\d$|.*[.*-])/.test(line.lead);
}

export function voteOf(text: string): Vote | undefined {
  // A leader outweighs the control field after it, which may look like PICA3.
  if (OTHER_LEADER.test(text)) return { id: 'alma', weight: 2, sure: true };
  if (!/^\d{3}./.test(text)) return undefined;
  const [tag, rest] = [text.slice(0, 3), text.slice(3, SAMPLE_LENGTH)];
  const first = FIRST_MARK.exec(rest);
  const [, mark, code] = (first ?? []) as [string?, SubfieldMark?, string?];
  const lead = rest.slice(0, first?.index);
  const indicators = code && indicatorsIn(lead);
  const marked = code && indicators !== undefined && { tag, rest, mark, lead, indicators, code };
  if (marked && !startsWithValue(marked)) return firstVote(MARKED, marked);
  return firstVote(UNMARKED, { tag, rest, mark: plainMarkIn(rest) });
}
