import { looseText } from '../../record/names.ts';
import { EXECUTIVE_TERMS, type ExecutiveTerms, NAMED_ORGANS } from '../../vocabulary/organs.ts';

/** The annex writes „Conseil d'Etat“; names have „Conseil d’État“. */
function termKey(text: string): string {
  return looseText(text).replaceAll('’', "'").replaceAll('é', 'e');
}

export interface ExecutiveTerm {
  limit: NonNullable<ExecutiveTerms['limit']>['kind'] | undefined;
}

const EXECUTIVES: ReadonlyMap<string, ExecutiveTerm> = new Map(
  EXECUTIVE_TERMS.flatMap(({ terms, limit }) =>
    terms.map((term) => [termKey(term), { limit: limit?.term === term ? limit.kind : undefined }] as const),
  ),
);
const ORGANS: ReadonlySet<string> = new Set([...EXECUTIVES.keys(), ...NAMED_ORGANS.map(termKey)]);
const LONGEST_TERM = 30;

export function executiveTerm(text: string): ExecutiveTerm | undefined {
  return EXECUTIVES.get(termKey(text));
}

export function isOrganTerm(text: string): boolean {
  return text.length <= LONGEST_TERM && ORGANS.has(termKey(text));
}
