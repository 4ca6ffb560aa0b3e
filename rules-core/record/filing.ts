// Inside a value, words that do not file stand between these two marks, as in MARC.
const NON_FILING_START = '\u0098';
const NON_FILING_END = '\u009c';

const MARK = /[\u0098\u009c]/;
const MARKS = /[\u0098\u009c]/g;
const LEADING = /^\u0098([^\u0098\u009c]*)\u009c(\s*)/;

export function hasFilingMarks(value: string): boolean {
  return MARK.test(value);
}

export function withoutFilingMarks(value: string): string {
  return hasFilingMarks(value) ? value.replace(MARKS, '') : value;
}

/** The value from its first filing word on. */
export function filingPart(value: string): string {
  return withoutFilingMarks(value.replace(LEADING, ''));
}

/** Marks the start of a value as not filing. The blank after the words stays outside the marks. */
export function markNonFiling(words: string, rest: string): string {
  const marked = words.trimEnd();
  return NON_FILING_START + marked + NON_FILING_END + words.slice(marked.length) + rest;
}

/** `<<The>> Center`, as Aleph and Alma write it. */
export function readAngleMarks(value: string): string {
  if (!value.includes('<<')) return value;
  return value.replace(/<<([^<>]*)>>/g, (_, words: string) => markNonFiling(words, ''));
}

export function writeAngleMarks(value: string): string {
  return hasFilingMarks(value) ? value.replaceAll(NON_FILING_START, '<<').replaceAll(NON_FILING_END, '>>') : value;
}

/** `The @Center` or `L'@Atelier`, as PICA writes it. An @ inside a word or before a blank is part of the name. */
export function readAtMark(value: string): string {
  const at = value.includes('@') ? value.search(/(?<=[\s'’-])@\S/) : -1;
  return at < 0 ? value : markNonFiling(value.slice(0, at), value.slice(at + 1));
}

/** PICA can mark only the start of a value; other marks stay for the caller to deal with. */
export function writeAtMark(value: string): string {
  return value.replace(
    LEADING,
    (_, words: string, gap: string) => `${words}${gap || (/['’\s-]$/.test(words) ? '' : ' ')}@`,
  );
}
