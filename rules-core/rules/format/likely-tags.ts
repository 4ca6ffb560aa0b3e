// Which field was meant by a tag that a corporate body's record cannot have.
import { hasField } from '../../engine/body.ts';
import type { RuleContext } from '../../engine/rule.ts';
import { relationCode } from '../../format/codes.ts';
import { ALL_FIELDS, FIELDS, type FieldInfo } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import { editDistance } from '../../names/distance.ts';
import { type Field, FOREIGN } from '../../record/model.ts';

const MOST_GUESSES = 3;
const OF_OTHER_TYPES = new Set(ALL_FIELDS.flatMap(({ tag, ofBody, writtenBy }) => (ofBody || writtenBy ? [] : tag)));

export function isUnknown({ tag, writtenTag }: Field, dialect: RuleContext['dialect']): boolean {
  return tag === FOREIGN ? writtenTag !== '' && !dialect.knows(writtenTag) : OF_OTHER_TYPES.has(tag);
}

/** Narrows the guesses to those that pass a test, unless none does. */
function prefer(guesses: readonly FieldInfo[], test: (info: FieldInfo) => boolean): readonly FieldInfo[] {
  return guesses.some(test) ? guesses.filter(test) : guesses;
}

const digitsOf = (tag: string): string => [...tag].sort().join('');

/** The fields that are one slip away and fit what the field holds. Nothing where too many do. */
export function likelyFields(field: Field, { body, spell, dialect }: RuleContext): readonly FieldInfo[] {
  const { writtenTag, subfields } = field;
  const code = subfields.find(({ writtenCode }) => writtenCode === SUB.relation.code)?.writtenValue;
  const homes = relationCode(code ?? '')?.fields;
  const near = FIELDS.filter(
    ({ tag, writtenBy, once, forms }) =>
      !writtenBy &&
      // The fields for other files are too rare to be guessed from afar.
      (!forms.includes('reference') || spell.tag(tag)[0] === writtenTag[0]) &&
      editDistance(spell.tag(tag), writtenTag) === 1 &&
      (homes?.includes(tag) ?? true) &&
      !(once && !dialect.repeats(tag) && hasField(body, tag)),
  );
  const tests: ((info: FieldInfo) => boolean)[] = [
    ({ tag }) => subfields.every(({ writtenCode }) => !/\w/.test(writtenCode) || dialect.defines(tag, writtenCode)),
    ({ relates }) => !relates || code !== undefined,
    // Another type's field is mistaken for its like, and seldom comes from swapped digits.
    ({ tag }) => field.tag === FOREIGN && digitsOf(spell.tag(tag)) === digitsOf(writtenTag),
    ({ tag }) => spell.tag(tag)[0] === writtenTag[0],
    ({ tag }) => spell.tag(tag).endsWith(writtenTag.slice(1)),
  ];
  const guesses = tests.reduce(prefer, near);
  return guesses.length > MOST_GUESSES ? [] : guesses;
}

/** Whether a field that seems to be missing stands under a mistyped tag, which has its own finding. */
export function isMistyped(tag: string, context: RuleContext): boolean {
  const unknown = context.body.record.fields.filter((field) => isUnknown(field, context.dialect));
  const means = (field: Field): boolean => likelyFields(field, context).some((info) => info.tag === tag);
  return unknown.slice(0, MOST_GUESSES).some((field) => field.unread === undefined && means(field));
}
