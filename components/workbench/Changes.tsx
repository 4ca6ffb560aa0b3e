import type { JSX } from 'preact';
import type { LineChange } from '../../rules-core/entries/files.ts';
import { difference } from '../../rules-core/entries/records.ts';

const WORD = /[\p{L}\p{M}\p{N}\p{Cs}]/u;

function sharedEnds({ before, after }: LineChange): [start: number, end: number] {
  let { from, to, insert } = difference(before, after);
  // A subfield's code is no part of the word after it.
  while (WORD.test(before.charAt(from - 1)) && !/[$ƒ]/.test(before.charAt(from - 2))) from -= 1;
  const isBetweenSubfields = from === to && /[$ƒ]$/.test(insert);
  while (!isBetweenSubfields && WORD.test(before.charAt(to))) to += 1;
  return [from, before.length - to];
}

function Change(change: LineChange): JSX.Element {
  const [start, end] = sharedEnds(change);
  const line = (text: string, Element: 'del' | 'ins'): JSX.Element => {
    const changed = text.slice(start, text.length - end);
    return (
      <dd>
        {text.slice(0, start)}
        {changed && <Element>{changed}</Element>}
        {text.slice(text.length - end)}
      </dd>
    );
  };
  const { before, after } = change;
  return (
    <dl class="change">
      {before && <dt>{after ? 'vorher' : 'entfällt'}</dt>}
      {before && line(before, 'del')}
      {after && <dt>{before ? 'nachher' : 'neu'}</dt>}
      {after && line(after, 'ins')}
    </dl>
  );
}

export function Changes({ changes }: { changes: readonly LineChange[] }): JSX.Element {
  return (
    <>
      {changes.map((change, index) => (
        <Change key={index} {...change} />
      ))}
    </>
  );
}
