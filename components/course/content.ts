// What the steps show. The build cuts it out of the finished pages (src/courses/), one file for each page.
import type { AidName } from '../aids/catalog.ts';
import type { FormValues } from '../aids/use-form.ts';
import type { ExampleData } from '../example/example.ts';
import type { ExerciseData } from '../exercise/exercise.ts';
import type { SharedRecord } from '../share/record-link.ts';

/** A piece of a page as data, with its live parts named instead of drawn. */
export type Markup =
  | string
  | { tag: string; attributes: Record<string, string>; children: Markup[] }
  | { example: ExampleData; shared?: SharedRecord; explained?: boolean }
  | { aid: AidName; given?: FormValues };

/** The page that a step is taken from or belongs to. */
export interface SourcePage {
  title: string;
  href: string;
  /** Set where its rules are no longer in force. */
  historical?: boolean;
}

/** What a list says of a step. */
export interface Label {
  kind: 'section' | 'example' | 'aid' | 'exercise' | 'note' | 'missing';
  title: string;
  source?: SourcePage | undefined;
  minutes: number;
}

export type Content = Label &
  (
    | { kind: 'section' | 'example' | 'aid'; markup: Markup[]; isOwn?: boolean }
    | { kind: 'exercise'; exercise: ExerciseData }
    | { kind: 'note' | 'missing'; text: string }
  );

export interface PageContent {
  steps: Content[];
  /** For each anchor, the place of the smallest step that holds it. The page itself is `''`. */
  anchors: Record<string, number>;
}

/** A step that the builder can find. */
export interface Offer extends Label {
  address: string;
  /** The heading that it is listed under. */
  group: string;
  /** A few words that help to choose, such as „mit 3 Beispielen“. */
  detail: string;
  /** The addresses of the sections that hold it. */
  within: string[];
  /** The folded words of its text. */
  words: string;
}

export const CATALOGUE_PATH = '/kurs/inhalt/katalog.json';
export const PLAYER_FOLDER = '/kurs/paket/';
export const PLAYER_FILES = { script: 'player.js', sheet: 'player.css' } as const;

export function contentPath(page: string): string {
  return `/kurs/inhalt${page.slice(0, -1)}.json`;
}

export function stepAt({ steps, anchors }: PageContent, anchor: string): Content | undefined {
  return Object.hasOwn(anchors, anchor) ? steps[Number(anchors[anchor])] : undefined;
}

/** Our estimates, until the trainer sets a step's time. */
export const MINUTES = { note: 2, example: 2, aid: 5, decision: 3, typedAnswer: 6 } as const;
