import { TAG } from '../../format/fields.ts';
import { nameDifferences, verdictOf } from '../../names/compare.ts';
import { looseWords, type Statement } from '../statements.ts';
import { type Assessment, gravest, hasCode, type Setting, twinsOf } from './setting.ts';

/** These codes say that there was a split. */
const CHAIN_CODES: readonly string[] = ['vorg', 'nach', 'nazw'];
/** One place can be a body's seat, its area and its superior. */
const PLACE_CODES: readonly string[] = ['orta', 'geow', 'adue'];

const isSameName = (a: Statement, b: Statement): boolean => a.words.join() === b.words.join();

function isSeat({ words }: Statement, { facts: { seat } }: Setting): boolean {
  return seat !== undefined && looseWords(seat).join() === words.join();
}

/** What the case says about the linked entity itself, whatever its role. */
function objectToTarget(relation: Statement, setting: Setting): string | undefined {
  const named = [...setting.accepted, ...setting.others].filter((other) => isSameName(other, relation));
  const isIn = (...tags: string[]): boolean => named.some(({ tag }) => tags.includes(tag));
  if (isIn(TAG.relatedPlace) || isSeat(relation, setting))
    return relation.tag === TAG.relatedPlace
      ? undefined
      : 'Ein Ort oder eine Gebietskörperschaft steht in einem anderen Feld.';
  const isOwn = setting.solution.some(
    (own) => named.includes(own) && (own.tag === TAG.preferredName || own.tag === TAG.variant),
  );
  if (isOwn) return 'Das ist ein Name dieser Körperschaft selbst und kein anderer Datensatz.';
  if (isIn(TAG.relatedBody, TAG.preferredName) && relation.tag !== TAG.relatedBody)
    return 'Eine Körperschaft wird in einem anderen Feld verknüpft.';
  return undefined;
}

function assessSuperior({ tag }: Statement, { facts: { superior } }: Setting): Assessment {
  if (superior === 'none') return { reason: 'Diese Körperschaft ist keiner anderen unterstellt.' };
  if (superior === 'territory' && tag !== TAG.relatedPlace)
    return { reason: 'Die Überordnung ist eine Gebietskörperschaft.' };
  if (superior && superior !== 'territory' && tag !== TAG.relatedBody)
    return { reason: 'Die nächsthöhere Stufe ist eine Körperschaft und keine Gebietskörperschaft.' };
  return 'unassessed';
}

function assessRole(code: string, relation: Statement, setting: Setting): Assessment {
  const { facts, accepted, others } = setting;
  if (hasCode(twinsOf(relation, accepted), code)) return 'agrees';
  const isSettled = hasCode(accepted, code);
  if (code === 'adue') {
    const otherwise = isSettled
      ? { reason: 'Die nächsthöhere Stufe ist eine andere oder heißt anders.' }
      : 'unassessed';
    return gravest([assessSuperior(relation, setting), otherwise]);
  }
  if (code === 'orta' && isSeat(relation, setting)) return 'agrees';
  if (code === 'orta' && (facts.seat || isSettled)) return { reason: 'Der Sitz ist ein anderer.' };
  if (code === 'geow' && isSettled) return { reason: 'Der Wirkungsraum ist ein anderer.' };
  if (code === 'nach' && facts.end === 'open')
    return { reason: 'Die Körperschaft besteht noch und hat keinen Nachfolger.' };
  const hasChain = CHAIN_CODES.some((other) => hasCode(accepted, other));
  if (CHAIN_CODES.includes(code) && hasChain) return { reason: 'Vorgänger und Nachfolger sind andere.' };
  const own = setting.preferred?.subject ?? [];
  if (CHAIN_CODES.includes(code) && verdictOf(nameDifferences(relation.subject, own)) === 'no-split')
    return { reason: 'Eine so geringe Änderung des Namens führt zu keinem Split.' };
  const isNamed = [...accepted, ...others].some((other) => isSameName(other, relation));
  const isFurtherRole = relation.tag === TAG.relatedPlace && PLACE_CODES.includes(code);
  return (isNamed || isSeat(relation, setting)) && !isFurtherRole
    ? { reason: 'Der Code nennt eine andere Beziehung als die Aufgabe.' }
    : 'unassessed';
}

export function assessRelation(relation: Statement, setting: Setting): Assessment {
  // A number alone does not show where the link leads.
  if (relation.subject.length === 0 && relation.links.length > 0) return 'unassessed';
  const reason = objectToTarget(relation, setting);
  if (reason) return { reason };
  const { codes } = relation;
  // The checker asks for a missing code.
  return codes.length > 0 ? gravest(codes.map((code) => assessRole(code, relation, setting))) : 'unassessed';
}
