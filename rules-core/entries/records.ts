// Records, the table of the format, the typed notations, and the German words for all of them. No rule.
export {
  DEFAULT_PROFILE,
  PROFILE_LABELS,
  PROFILES,
  SEVERITIES,
  SEVERITY_LABELS,
  TOPIC_LABELS,
  TOPICS,
  topicsWith,
} from '../engine/labels.ts';
export type { Profile, Rule, RuleSource, Severity, Topic } from '../engine/rule.ts';
export {
  type CodeInfo,
  codesOfField,
  ENTITY_CODES,
  RELATION_CODES,
  type RelationCodeInfo,
  relationCode,
} from '../format/codes.ts';
export {
  FIELDS,
  FIRST_AFTER_HEAD,
  type FieldInfo,
  fieldInfo,
  holdsBodyName,
  holdsName,
  subfieldIn,
  subfieldInfo,
  TAG,
  usualSubfields,
} from '../format/fields.ts';
export { LINK, NAME_SUBFIELDS, SUB, type SubfieldInfo } from '../format/subfields.ts';
export { type ListReader, type ValueInfo, valuesFor } from '../format/values.ts';
export { detectLineNotation } from '../notations/lines/detect.ts';
export { LINE_NOTATION_IDS, type LineNotation, lineNotation } from '../notations/lines/notations.ts';
export { type Token, tokenize } from '../notations/lines/tokens.ts';
export {
  type LineNotationId,
  type Notation,
  type NotationId,
  readRecords,
  type WritableNotationId,
} from '../notations/notation.ts';
export { spellingOf } from '../notations/spelling.ts';
export { applyEdits, type TextEdit } from '../record/change.ts';
export { dateRange } from '../record/dates.ts';
export { commonEnds, difference } from '../record/difference.ts';
export { filingPart, writeAngleMarks } from '../record/filing.ts';
export { isOpenLink, numberFault } from '../record/gnd-number.ts';
export { describeCharacter, SPECIAL_CHARACTERS } from '../record/invisible.ts';
export { type Field, type FieldData, type Span, subfieldOf, UNDEFINED_CODE } from '../record/model.ts';
export { displayName, looseKey, nameParts } from '../record/names.ts';
export { counted, FIXES, germanNumber, IN_RECORDS, quote, RECORDS, shortened } from '../wording.ts';
