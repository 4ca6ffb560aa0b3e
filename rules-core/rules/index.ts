import type { Rule, Stages } from '../engine/rule.ts';
import { codeField } from './codes/code-field.ts';
import { codeMigration } from './codes/code-migration.ts';
import { codeMissing } from './codes/code-missing.ts';
import { codeSubset } from './codes/code-subset.ts';
import { codeUnlisted } from './codes/code-unlisted.ts';
import { entityPair } from './codes/entity-pair.ts';
import { linkPlaceholder } from './codes/link-placeholder.ts';
import { linkRequired } from './codes/link-required.ts';
import { splitAndVariant } from './codes/split-and-variant.ts';
import { unchangedName } from './codes/unchanged-name.ts';
import { blankAtMark } from './format/blank-at-mark.ts';
import { countryCount } from './format/country-count.ts';
import { date } from './format/date.ts';
import { displayForm } from './format/display-form.ts';
import { doubleBlank } from './format/double-blank.ts';
import { duplicateName } from './format/duplicate-name.ts';
import { emptySubfield } from './format/empty-subfield.ts';
import { entityCode } from './format/entity-code.ts';
import { filingMark } from './format/filing-mark.ts';
import { gndNumber } from './format/gnd-number.ts';
import { incompleteField } from './format/incomplete-field.ts';
import { indicator } from './format/indicator.ts';
import { invisibleCharacter } from './format/invisible-character.ts';
import { leadingArticle } from './format/leading-article.ts';
import { legacyPunctuation } from './format/legacy-punctuation.ts';
import { lifeSpan } from './format/life-span.ts';
import { malformedAddress } from './format/malformed-address.ts';
import { malformedIndicator } from './format/malformed-indicator.ts';
import { malformedLink } from './format/malformed-link.ts';
import { malformedValue } from './format/malformed-value.ts';
import { misencodedText } from './format/misencoded-text.ts';
import { misplacedAddress } from './format/misplaced-address.ts';
import { mistypedMark } from './format/mistyped-mark.ts';
import { mixedScript } from './format/mixed-script.ts';
import { preferredName } from './format/preferred-name.ts';
import { preferredScript } from './format/preferred-script.ts';
import { qualifierUnrelated } from './format/qualifier-unrelated.ts';
import { qualifiersApart } from './format/qualifiers-apart.ts';
import { relationConflict } from './format/relation-conflict.ts';
import { repeatedField } from './format/repeated-field.ts';
import { repeatedSubfield } from './format/repeated-subfield.ts';
import { repeatedTag } from './format/repeated-tag.ts';
import { repeatedWord } from './format/repeated-word.ts';
import { requiredField } from './format/required-field.ts';
import { scriptCode } from './format/script-code.ts';
import { selfLink } from './format/self-link.ts';
import { strayPunctuation } from './format/stray-punctuation.ts';
import { syntax } from './format/syntax.ts';
import { templateText } from './format/template-text.ts';
import { unknownField } from './format/unknown-field.ts';
import { unknownSubfield } from './format/unknown-subfield.ts';
import { unlistedValue } from './format/unlisted-value.ts';
import { unpairedBracket } from './format/unpaired-bracket.ts';
import { uriNumber } from './format/uri-number.ts';
import { webMarkup } from './format/web-markup.ts';
import { chainOrder } from './name-change/chain-order.ts';
import { chainReciprocal } from './name-change/chain-reciprocal.ts';
import { minorChangeSplit } from './name-change/minor-change-split.ts';
import { qualifierRelation } from './name-change/qualifier-relation.ts';
import { numberingArabic } from './numbering/numbering-arabic.ts';
import { numberingInPreferred } from './numbering/numbering-in-preferred.ts';
import { numberingLegacy } from './numbering/numbering-legacy.ts';
import { numberingMismatch } from './numbering/numbering-mismatch.ts';
import { numberingRepeated } from './numbering/numbering-repeated.ts';
import { numberingVariant } from './numbering/numbering-variant.ts';
import { independentVariant } from './subordination/independent-variant.ts';
import { superiorContained } from './subordination/superior-contained.ts';
import { superiorLevel } from './subordination/superior-level.ts';
import { superiorLink } from './subordination/superior-link.ts';
import { superiorName } from './subordination/superior-name.ts';
import { superiorRepeated } from './subordination/superior-repeated.ts';
import { executiveOrgan } from './top-organ/executive-organ.ts';
import { topOrganForm } from './top-organ/top-organ-form.ts';
import { topOrganNote } from './top-organ/top-organ-note.ts';
import { topOrganVariant } from './top-organ/top-organ-variant.ts';

/** What one stage finds misread, the later ones leave alone. The site lists the rules in this order. */
export const STAGES: Stages = {
  lines: [syntax],
  encoding: [misencodedText, webMarkup],
  characters: [invisibleCharacter],
  tags: [unknownField, repeatedTag],
  marks: [mistypedMark, malformedLink],
  copies: [repeatedField, templateText],
  values: [
    emptySubfield,
    unknownSubfield,
    repeatedSubfield,
    preferredName,
    requiredField,
    entityCode,
    unlistedValue,
    gndNumber,
    selfLink,
    malformedAddress,
    malformedValue,
    date,
  ],
  spelling: [displayForm, doubleBlank, duplicateName, filingMark],
  content: [
    leadingArticle,
    mixedScript,
    repeatedWord,
    unpairedBracket,
    strayPunctuation,
    misplacedAddress,
    malformedIndicator,
    indicator,
    legacyPunctuation,
    blankAtMark,
    scriptCode,
    preferredScript,
    countryCount,
    uriNumber,
    incompleteField,
    lifeSpan,
    relationConflict,
    qualifierUnrelated,
    qualifiersApart,
    codeMissing,
    codeField,
    codeUnlisted,
    codeSubset,
    codeMigration,
    linkRequired,
    linkPlaceholder,
    unchangedName,
    entityPair,
    splitAndVariant,
    numberingVariant,
    numberingMismatch,
    numberingRepeated,
    numberingArabic,
    numberingInPreferred,
    numberingLegacy,
    superiorLink,
    superiorLevel,
    superiorName,
    superiorRepeated,
    superiorContained,
    independentVariant,
    minorChangeSplit,
    qualifierRelation,
    chainReciprocal,
    chainOrder,
    topOrganVariant,
    topOrganForm,
    topOrganNote,
    executiveOrgan,
  ],
};

export const RULES: readonly Rule[] = Object.values(STAGES).flat();

export function ruleById(id: string): Rule | undefined {
  return RULES.find((rule) => rule.id === id);
}
