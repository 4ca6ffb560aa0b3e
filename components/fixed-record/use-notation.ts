import { useLayoutEffect, useState } from 'preact/hooks';
import type { LineNotationId } from '../../rules-core/notations/notation.ts';
import { chosenNotation, onNotationChoice } from '../storage/notation-choice.ts';

/** The notation that the reader chose; `own` until there is a choice, and on the server. */
export function useNotation(own: LineNotationId): LineNotationId {
  const [chosen, setChosen] = useState<LineNotationId>();
  useLayoutEffect(() => {
    setChosen(chosenNotation());
    return onNotationChoice(setChosen);
  }, []);
  return chosen ?? own;
}
