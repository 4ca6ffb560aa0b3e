import type { JSX } from 'preact';
import type { LineNotationId } from '../../rules-core/notations/notation.ts';
import { NotationSwitch } from '../editor/NotationSwitch.tsx';
import { chooseNotation } from '../storage/notation-choice.ts';
import { useNotation } from './use-notation.ts';

/** The switch for all fixed records of a page. */
export function NotationChoice({ own }: { own: LineNotationId }): JSX.Element {
  return <NotationSwitch value={useNotation(own)} onChange={chooseNotation} />;
}
