import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { LineNotationId } from '../../rules-core/entries/records.ts';
import { NotationSwitch } from '../editor/NotationSwitch.tsx';
import { chooseNotation } from '../storage/notation-choice.ts';
import { FixedNotation, useNotation } from './use-notation.ts';

export function NotationChoice({ own }: { own: LineNotationId }): JSX.Element | null {
  const notation = useNotation(own);
  return useContext(FixedNotation) ? null : <NotationSwitch value={notation} onChange={chooseNotation} />;
}
