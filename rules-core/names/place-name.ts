// Brackets in a typed name are mostly a qualifier, but a place often has them in its name: `151 Halle (Saale)`.
import type { SubfieldData } from '../record/model.ts';
import { displayName, nameLevels } from '../record/names.ts';
import { readTypedName } from './typed-name.ts';

const QUALIFIER_MARK = /\$[gh]/;
/** As in `Weingarten$gLandkreis Ravensburg`. */
const DISTRICT = /^(?:Landkreis|Kreis)\b/;

/** A name that starts with a place. Its brackets stay as typed, unless they name a district. */
export function readPlaceName(typed: string, beside = ''): SubfieldData[] {
  const parts = readTypedName(typed, beside);
  const [place, bracket, ...rest] = parts;
  if (!place || bracket?.code !== 'g' || QUALIFIER_MARK.test(typed) || DISTRICT.test(bracket.value)) return parts;
  return [{ code: place.code, value: `${place.value} (${bracket.value})` }, ...rest];
}

/** Reads a level that a catalogue shows like that of `known` as that level, unless a qualifier is marked. */
export function readNameLike(typed: string, known: readonly SubfieldData[], beside = ''): SubfieldData[] {
  const parts = readTypedName(typed, beside);
  if (QUALIFIER_MARK.test(typed)) return parts;
  const knownLevels = nameLevels(known);
  return nameLevels(parts).flatMap((level, at) => {
    const other = knownLevels[at] ?? [];
    const isSame =
      other.length < level.length && displayName({ subfields: other }) === displayName({ subfields: level });
    return isSame ? other.map(({ code, value }) => ({ code, value })) : level;
  });
}
