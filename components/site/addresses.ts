import { href } from './paths.ts';

// The public addresses of the site. Other people link to them, so they never change.

function withAnchor(path: string, anchor?: string): string {
  return href(anchor ? `${path}#${anchor}` : path);
}

export function guidelineHref(name: string, anchor?: string): string {
  return withAnchor(`/richtlinien/${name}/`, anchor);
}

/** A page on today's rules. */
export function todayHref(name: string, anchor?: string): string {
  return withAnchor(`/heute/${name}/`, anchor);
}

/** A decision aid on its own page. `fragment` is a shared case. */
export function aidHref(name: string, fragment?: string): string {
  return withAnchor(`/hilfen/${name}/`, fragment);
}

/** The questions that lead to a whole record. `fragment` is a shared draft. */
export function newRecordHref(fragment?: string): string {
  return aidHref('neuer-datensatz', fragment);
}

export function courseHref(fragment?: string): string {
  return withAnchor('/kurs/', fragment);
}

export function ruleHref(id: string): string {
  return href(`/pruefregeln/${id}/`);
}

/** The anchor on /formate/ of a relation code or an entity code. */
export function codeAnchor(code: string): string {
  return `code-${code}`;
}

/** The anchor on /formate/ of a field, by its PICA3 tag. */
export function fieldAnchor(tag: string): string {
  return `feld-${tag}`;
}

/** The anchor on /formate/ of a subfield, by its PICA3 code. `$z` and `$Z` differ, but anchors are lower case. */
export function subfieldAnchor(code: string): string {
  const lower = code.toLowerCase();
  return lower === code ? `unterfeld-${code}` : `unterfeld-gross-${lower}`;
}

export function formatsHref(anchor?: string): string {
  return withAnchor('/formate/', anchor);
}

/** An example alone. `fragment` is a shared edit. */
export function exampleHref(id: string, fragment?: string): string {
  return withAnchor(`/beispiele/${id}/`, fragment);
}

export function workbenchHref(fragment?: string): string {
  return withAnchor('/werkbank/', fragment);
}

export function registerHref(anchor?: string): string {
  return withAnchor('/register/', anchor);
}

export function searchHref(): string {
  return href('/suche/');
}

export function exerciseHref(id: string): string {
  return href(`/uebungen/${id}/`);
}

/** The overview of all exercises, at those of one guideline. */
export function exercisesHref(guideline?: string): string {
  return withAnchor('/uebungen/', guideline);
}

// These two stand outside /uebungen/, where every name is left to the exercises.
export function worksheetHref(guideline: string, withSolutions = false): string {
  return href(`/arbeitsblaetter/${guideline}/${withSolutions ? 'loesungen/' : ''}`);
}

export function sharedExerciseHref(fragment: string): string {
  return withAnchor('/eigene-uebung/', fragment);
}
