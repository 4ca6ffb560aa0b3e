// The tags of MARC and Aleph by their meaning, as `TAG` has PICA3's.
import { tagsIn } from './fields.ts';

/** Beside the table's: the control fields of the IDN, and the level, which PICA has in the record type. */
export const MARC_TAG = { ...tagsIn('marc'), controlNumber: '001', controlSource: '003', level: '042' };

export const ALEPH_TAG = { ...tagsIn('aleph'), restriction: '094', level: '095' };

const { entity, level, usage, type, subset } = ALEPH_TAG;
export const ALEPH_ONLY_TAGS: readonly string[] = [entity, level, usage, type, subset];
