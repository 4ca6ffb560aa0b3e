// Nearly half of a real MARC record is fields in which a check can find nothing but damage or an empty value.
// A stream that is only checked passes over those that have neither. `marc-skim.test.ts` holds the two ways equal.

/** The tags whose content a rule reads. Of 035 it reads $a, not the former numbers in $z. */
const JUDGED = /^(?:00[13]|035|07[59]|[14]10|5\d\d|680)$/;
/** Of these a rule asks only whether the record has one. */
const REQUIRED: readonly number[] = [43, 65, 670];

/** Indicators, then subfields whose values are neither empty, nor a bare prefix, nor a validity period. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the separators of ISO 2709
const SOUND = /[^\u001e\u001f]{2}(?:\u001f[a-zA-Z\d](?!\s|Z:)[^\u001e\u001f]*[^\s):\u001e\u001f])+\u001e/y;
const CODE_Z = 0x7a;

const JUDGED_TAGS: readonly boolean[] = Array.from({ length: 1000 }, (_, tag) =>
  JUDGED.test(String(tag).padStart(3, '0')),
);

/** Whether the ISO 2709 field with this numeric tag, which starts at `from`, can be left unread. */
export function isSkimmable(text: string, tag: number, from: number, previousTag: number): boolean {
  if (tag !== previousTag && REQUIRED.includes(tag)) return false;
  if (JUDGED_TAGS[tag] !== false && !(tag === 35 && text.charCodeAt(from + 3) === CODE_Z)) return false;
  if (tag < 10) return text.charCodeAt(from + 2) !== 0x1f;
  SOUND.lastIndex = from;
  return SOUND.test(text);
}
