export type EntryKind = 'term' | 'code' | 'field' | 'reference' | 'organ' | 'body';

export const ENTRY_KINDS: Readonly<Record<EntryKind, string>> = {
  term: 'Begriffe',
  code: 'Codes',
  field: 'Felder und Unterfelder',
  reference: 'Fundstellen',
  organ: 'Organe',
  body: 'Körperschaften',
};

/** Where an entry leads. */
export interface Locator {
  url: string;
  /** The short title of the guideline, or what else holds the place. */
  work: string;
  label: string;
  role?: 'example' | 'external';
}

/** What names an entry. Two headwords with one anchor are one entry. */
export interface Headword {
  anchor: string;
  kind: EntryKind;
  label: string;
  /** The label from its first filing word on, if that is not its first word. */
  filing?: string;
  /** What a code or a field means. */
  meaning?: string;
  /** Its fields or its forms in the notations. */
  detail?: string;
  /** Where /formate/ describes it. */
  url?: string;
}

export interface GlossaryNote {
  definition?: string | undefined;
  /** The page that the term names, without the base path. */
  link?: string | undefined;
  see: string[];
}

/** One thing that the content says about a headword. */
export interface Mention {
  headword: Headword;
  place?: Locator;
  see?: Headword;
  glossary?: GlossaryNote;
}

export interface RegisterEntry extends Headword {
  kinds: EntryKind[];
  places: Locator[];
  see: Headword[];
  glossary: GlossaryNote | undefined;
}
