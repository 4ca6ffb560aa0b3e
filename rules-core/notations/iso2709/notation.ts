import { RECORD_END } from '../exports/delimited.ts';
import { exportDialect } from '../exports/marc-export.ts';
import type { WritableNotation } from '../notation.ts';
import { isoEditing } from './editing.ts';
import { feedIso, scanIso } from './read.ts';
import { writeIsoRecord } from './write.ts';

export const iso2709: WritableNotation = {
  id: 'iso2709',
  label: 'MARC 21 (ISO 2709)',
  dialect: exportDialect,
  mark: '$',
  scan: scanIso,
  createFeed: () => feedIso,
  recordEnd: RECORD_END,
  editing: isoEditing,
  writeRecord: writeIsoRecord,
  frame: { head: '', between: '', tail: '', binary: true },
};
