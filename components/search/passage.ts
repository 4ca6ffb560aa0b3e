export type PassageKind =
  | 'guideline'
  | 'section'
  | 'today'
  | 'example'
  | 'rule'
  | 'format'
  | 'register'
  | 'definition'
  | 'exercise'
  | 'aid'
  | 'page';

export const KIND_LABELS: Readonly<Record<PassageKind, string>> = {
  guideline: 'Richtlinie',
  section: 'Abschnitt',
  today: 'Heute nach RDA',
  example: 'Beispiel',
  rule: 'Prüfregel',
  format: 'Format',
  register: 'Register',
  definition: 'Begriff',
  exercise: 'Übung',
  aid: 'Entscheidungshilfe',
  page: 'Seite',
};

/** Something that a sentence is about. */
export interface Subject {
  /** The register's term, a word that refers to it, a reference or a code. It is searched and never shown. */
  name: string;
  /** The words of the text that stand for it. */
  shown: string;
}

/** A sentence, a paragraph or a line of a record. */
export interface Block {
  text: string;
  /** The sentence's own anchor, on which a hit lands. */
  anchor?: string;
  subjects?: Subject[];
}

/** One possible hit: what the build puts into the index, and the browser gets back. */
export interface Passage {
  kind: PassageKind;
  /** The address without the base path, such as `/richtlinien/codes/#verwendung`. */
  path: string;
  title: string;
  /** Where it stands, such as the title of its guideline. */
  context: string;
  /** „historisch“ or „lokal“, if its guideline is. */
  standing?: string;
  /** What it is called besides its title, such as a rule's id. */
  names: string[];
  blocks: Block[];
  /** The code that it explains, such as `adue`. */
  code?: string;
  /** Shown in place of an excerpt, and not searched. */
  summary?: string;
}

export function textsOf({ title, context, names, blocks }: Passage): string[] {
  const inBlocks = blocks.flatMap(({ text, subjects = [] }) => [text, ...subjects.map(({ name }) => name)]);
  return [title, context, ...names, ...inBlocks];
}

/** What the browser loads beside Pagefind's index, as gzipped JSON. */
export interface SearchData {
  /** In the order in which Pagefind sorts its records by `POSITION`. */
  passages: Passage[];
  /** The roots of correct German words that are one slip away from a word of the site. */
  lookalikes: string[];
}

/** Not `.gz`, which some hosts would unpack on the way. */
export const DATA_FILE = 'passages.bin';
export const POSITION = 'position';
