// Changing a name in the records of a text.
export { changeNameIn, type NameChange } from '../drafting/change-name.ts';
export { asTyped, type NamedRecord, namedRecords } from '../drafting/named-records.ts';
