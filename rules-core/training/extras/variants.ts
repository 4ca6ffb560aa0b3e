import { relationCode } from '../../format/codes.ts';
import { TAG } from '../../format/fields.ts';
import { isAcronym } from '../../names/align.ts';
import { nameDifferences, verdictOf } from '../../names/compare.ts';
import { numberingsOf } from '../../names/normalised-name.ts';
import { wordsOf } from '../../names/tokeniser.ts';
import { nameLevels } from '../../record/names.ts';
import { isIndependentForm } from '../independent-form.ts';
import { looseWords, type Statement, subjectText } from '../statements.ts';
import { type Assessment, hasCode, type Setting, twinsOf } from './setting.ts';

/** It holds an acronym or an abbreviated word. */
const isShortForm = (name: string): boolean => wordsOf(name).some(isAcronym) || /\p{Ll}\.|(?:\p{L}\.){2}/u.test(name);

/** A name as found has no subfields but the main name. */
const isConstructed = ({ subject }: Statement): boolean => subject.length > 1;

function isAsFound(variant: Statement, { taskWords }: Setting): boolean {
  return !isConstructed(variant) && taskWords.includes(` ${variant.words.join(' ')} `);
}

function numbersIn({ subject }: Statement): number[] {
  const marked = subject.filter(({ code }) => code === 'n').map(({ value }) => Number(value));
  return [...marked, ...numberingsOf(subject).map(({ number }) => number)];
}

function assessChange(code: string, variant: Statement, setting: Setting): Assessment {
  const { accepted, preferred, start } = setting;
  const isOtherWay = { reason: `Dieser Name ist nicht der ${code === 'nafr' ? 'frühere' : 'spätere'}.` };
  const known = twinsOf(variant, accepted).flatMap(({ codes }) => codes);
  if (known.includes('nafr') || known.includes('nasp')) return isOtherWay;
  const isSplit = preferred && verdictOf(nameDifferences(variant.subject, preferred.subject)) === 'split';
  const isRestated = variant.subject.some((part) => part.code === 'n') || known.length > 0;
  if (isSplit || isRestated)
    return { reason: 'Der Code steht nur bei einem Namen, der sich geringfügig und ohne Split geändert hat.' };
  // The name that the start prefers is known to be the earlier one.
  if (start.some(({ tag, key }) => tag === TAG.preferredName && key === variant.key))
    return code === 'nafr' ? 'agrees' : isOtherWay;
  return 'unassessed';
}

function assessAbbreviation(variant: Statement, setting: Setting): Assessment {
  const { preferred } = setting;
  // A legal form or an acronym that the preferred name has too makes no abbreviation of it.
  const isShorter = !preferred || subjectText(variant).length < subjectText(preferred).length;
  if (isShorter && isShortForm(variant.subject.map(({ value }) => value).join(' ')))
    return isAsFound(variant, setting) ? 'agrees' : 'unassessed';
  // A single word may be made of syllables, as „Stabi“ is.
  const [word = '', another] = variant.words;
  const mayBeCoined = !another && !setting.accepted.some(({ words }) => words.includes(word));
  return mayBeCoined ? 'unassessed' : { reason: 'Das ist keine Abkürzung.' };
}

function assessUnchanged(variant: Statement, setting: Setting): Assessment {
  const { vorlage = '', preferred, accepted } = setting;
  if (isConstructed(variant)) return { reason: 'Das ist eine gebildete Form und nicht der unveränderte Name.' };
  const isPreferredAsFound =
    preferred && !isConstructed(preferred) && looseWords(vorlage).join() === preferred.words.join();
  const isEarlier = hasCode(twinsOf(variant, accepted), 'nafr');
  if (isPreferredAsFound || isEarlier) return { reason: 'So nennt sich die Körperschaft nicht oder nicht mehr.' };
  return isAsFound(variant, setting) ? 'agrees' : 'unassessed';
}

/** A code that no accepted solution gives this variant. */
export function assessVariantCode(code: string, variant: Statement, setting: Setting): Assessment {
  if (code === 'nafr' || code === 'nasp') return assessChange(code, variant, setting);
  if (code === 'abku') return assessAbbreviation(variant, setting);
  if (code === 'nauv') return assessUnchanged(variant, setting);
  const isKnown = twinsOf(variant, setting.accepted).length > 0;
  const standing = relationCode(code)?.standing;
  if (standing === 'migration') return { reason: `Der Code ${code} stammt nur aus der Migration.` };
  if (code === 'spio' && setting.profile === 'rda') return { reason: 'Der Code spio wird nicht mehr erfasst.' };
  return isKnown && (code === 'spio' || isConstructed(variant))
    ? { reason: 'Der Code trifft nicht zu.' }
    : 'unassessed';
}

export function assessVariant(variant: Statement, setting: Setting): Assessment {
  const { accepted, solution, preferred, others } = setting;
  if (twinsOf(variant, accepted).length > 0) return 'agrees';
  // In `Bund$gVorstand` and `Vorstand$bBund` the body that is named is the Bund.
  const named = looseWords(nameLevels(variant.subject).at(-1)?.[0].value ?? '').join();
  const isOfAnother = (other: Statement): boolean =>
    [named, variant.words.join()].includes(other.words.join()) || isIndependentForm(variant, other);
  const otherEntities = [
    ...solution.filter(({ tag }) => tag === TAG.relatedBody || tag === TAG.relatedPlace),
    ...others.filter(({ tag }) => tag === TAG.preferredName),
  ];
  if (preferred && isIndependentForm(variant, preferred)) return 'agrees';
  if (otherEntities.some(isOfAnother)) return { reason: 'Dieser Name gehört zu einem anderen Datensatz.' };
  const numbers = solution.flatMap((statement) =>
    statement.tag === TAG.preferredName || statement.tag === TAG.variant ? numbersIn(statement) : [],
  );
  if (numbers.length > 0 && numbersIn(variant).some((number) => !numbers.includes(number)))
    return { reason: 'Die Zählung ist eine andere.' };
  // The task names the unit, but that does not make it a name without its superior.
  const isBareUnit = preferred?.subject.some(({ code, value }) => code === 'b' && looseWords(value).join() === named);
  return variant.words.length > 1 && !isBareUnit && isAsFound(variant, setting) ? 'agrees' : 'unassessed';
}
