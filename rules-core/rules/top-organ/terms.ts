import { plainText } from '../../names/plain.ts';
import { withoutFilingMarks } from '../../record/filing.ts';
import {
  ASSEMBLIES,
  BOARDS,
  EXECUTIVE_TERMS,
  type ExecutiveTerms,
  NAMED_ORGANS,
  ORGAN_SCOPES,
  PARLIAMENTS,
} from '../../vocabulary/organs.ts';

export interface OrganTerm {
  /** `executive` and `parliament` are organs of a territory; any body may have an `other`. */
  kind: 'executive' | 'parliament' | 'other';
  limit?: NonNullable<ExecutiveTerms['limit']>['kind'] | undefined;
  /** For a board that no source lists, and a compound whose first part may be a subject: „Kultursekretariat“. */
  doubtful?: boolean;
}

/** The annex writes „Conseil d'Etat“; names have „Conseil d’État“. */
const termKey = (text: string): string =>
  plainText(withoutFilingMarks(text))
    .replace(/’/g, "'")
    .replace(/\u00a0/g, ' ');

const TERMS: ReadonlyMap<string, OrganTerm> = new Map<string, OrganTerm>([
  ...[...NAMED_ORGANS, ...ASSEMBLIES].map((term) => [termKey(term), { kind: 'other' }] as const),
  ...BOARDS.map((term) => [termKey(term), { kind: 'other', doubtful: true }] as const),
  ...PARLIAMENTS.map((term) => [termKey(term), { kind: 'parliament' }] as const),
  ...EXECUTIVE_TERMS.flatMap(({ terms, limit }) =>
    terms.map(
      (term) => [termKey(term), { kind: 'executive', limit: limit?.term === term ? limit.kind : undefined }] as const,
    ),
  ),
]);
const HEAD_WORDS: readonly string[] = [
  'vorstand',
  'sekretariat',
  'synode',
  'regierung',
  'parlament',
  'pressedienst',
  'mitgliederversammlung',
  'delegiertenversammlung',
];
const HEADS = new RegExp(`(?:${HEAD_WORDS.join('|')})$`);
const SCOPES: ReadonlySet<string> = new Set(ORGAN_SCOPES.map(termKey));
const BOARD_ADJECTIVE = /^(?:geschaftsfuhrend|erweitert)e[rs] /;
const LONGEST_TERM = 40;

/** What a text is, if it is nothing but the term for an organ or a compound of one. */
export function organTerm(text: string): OrganTerm | undefined {
  if (text.length > LONGEST_TERM) return undefined;
  const key = termKey(text).replace(BOARD_ADJECTIVE, '');
  const listed = TERMS.get(key);
  const head = listed || key.includes(' ') ? undefined : HEADS.exec(key);
  if (!head) return listed;
  const scope = key.slice(0, head.index).replace(/-$/, '');
  return SCOPES.has(scope) ? { kind: TERMS.get(head[0])?.kind ?? 'other' } : { kind: 'other', doubtful: true };
}
