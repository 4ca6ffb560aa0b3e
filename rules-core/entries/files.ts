// Whole files in every form that systems export, as the workbench and the command read and rewrite them.
export { changedLines, type LineChange } from '../files/align.ts';
export { type Chunks, chunksOf, type UnpackOptions, unpack } from '../files/bytes.ts';
export type { Opened } from '../files/changed-source.ts';
export { checkInput, type PlacedFinding, type RecordReport } from '../files/check-input.ts';
export { convertInput, countLoss, type Loss } from '../files/convert-input.ts';
export { CHANGES_HEAD, CSV_HEAD, changeRows, csvRows, STEERING } from '../files/csv.ts';
export { changesBetween, type Editable, openEditable } from '../files/editable.ts';
export { type FixInputOptions, type FixReport, fixInput } from '../files/fix-input.ts';
export { type Input, type InputRecord, openInput } from '../files/input.ts';
export { type FilePlace, InputError, TooLargeError } from '../files/input-error.ts';
export { rewrite } from '../files/rewrite.ts';
export { type FileForm, formOf, hasLines, isXml, sourceOf } from '../files/source.ts';
export { TextStore } from '../files/text-store.ts';
export { detect } from '../notations/detect.ts';
export { detectNotation, TEXT_NOTATION_IDS, WRITABLE_NOTATION_IDS, writableNotation } from '../notations/index.ts';
export { LIMITS } from '../notations/limits.ts';
