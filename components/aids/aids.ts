import type { JSX } from 'preact';
import type { LineNotationId } from '../../rules-core/notations/notation.ts';
import { SplitAid } from './SplitAid.tsx';
import { SubordinationAid } from './SubordinationAid.tsx';
import { TopOrganAid } from './TopOrganAid.tsx';
import type { AidProps } from './use-form.ts';

interface Aid {
  Form(props: AidProps): JSX.Element;
  /** That of its guideline. */
  notation: LineNotationId;
}

export const AIDS = {
  split: { Form: SplitAid, notation: 'alma' },
  subordination: { Form: SubordinationAid, notation: 'pica3' },
  'top-organ': { Form: TopOrganAid, notation: 'pica3' },
} as const satisfies Record<string, Aid>;

export type AidName = keyof typeof AIDS;
