import { CASE_LINK } from '../aids/case-link.ts';
import { EXERCISE_LINK } from '../exercise/exercise-link.ts';
import { decodeLink, type LinkFormat } from '../share/link.ts';
import { RECORD_LINK } from '../share/record-link.ts';
import { href } from '../site/paths.ts';
import { quoted } from '../site/quoted.ts';
import { type Content, contentPath, type Markup, MINUTES, type PageContent, stepAt } from './content.ts';
import { isNote, type NoteStep, type Step } from './course.ts';
import { EXPLAINED, readAddress } from './step-address.ts';

const SHOWN_LENGTH = 120;

function missing(title: string, text: string): Content {
  return { kind: 'missing', title, text, minutes: 0 };
}

function unknown(address: string): Content {
  const name = address ? `Die Adresse ${quoted(address.slice(0, SHOWN_LENGTH))}` : 'Diesen Schritt';
  return missing('Unbekannter Schritt', `${name} kennt diese Website nicht.`);
}

/** With absolute links, which also hold within a package. */
function parse(json: string): PageContent {
  return JSON.parse(json, (key, value) =>
    /href$/i.test(key) && typeof value === 'string' && value.startsWith('/')
      ? new URL(value, location.href).href
      : value,
  );
}

const pages = new Map<string, Promise<PageContent | undefined>>();

async function fetchPage(page: string): Promise<PageContent | undefined> {
  // The name has no hash, and a course shows today's text.
  const response = await fetch(href(contentPath(page)), { cache: 'no-cache' });
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${response.status}`);
  return parse(await response.text());
}

/** The step that `make` makes of what a link within the course holds. */
async function fromLink<T>(format: LinkFormat<T>, fragment: string, make: (value: T) => Content): Promise<Content> {
  const link = await decodeLink(format, fragment);
  if (link.status === 'ok') return make(link.value);
  const cause = link.status === 'refused' ? link.message : 'Dem Link fehlt der Teil ab „#“.';
  return missing('Beschädigter Schritt', `Dieser Schritt stammt aus einem Link, der sich nicht lesen lässt. ${cause}`);
}

function withLiveParts(pieces: readonly Markup[], change: object): Markup[] {
  return pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    return 'tag' in piece ? { ...piece, children: withLiveParts(piece.children, change) } : { ...piece, ...change };
  });
}

/** An example or an aid as a trainer has changed and shared it. */
function changedBy(fragment: string, content: Content): Promise<Content> | Content {
  if (!('markup' in content)) return content;
  const changed = (change: object): Content => ({
    ...content,
    title: `${content.title} (${content.kind === 'aid' ? 'eigener Fall' : 'eigene Fassung'})`,
    isOwn: true,
    markup: withLiveParts(content.markup, change),
  });
  return content.kind === 'aid'
    ? fromLink(CASE_LINK, fragment, ({ aid, values }) => changed({ aid, given: values }))
    : fromLink(RECORD_LINK, fragment, (shared) => changed({ shared }));
}

/** Today's content of an address. It never throws: what cannot be had becomes a step that says why. */
export async function loadAddress(address: string): Promise<Content> {
  const target = readAddress(address);
  if (!target) return unknown(address);
  const { kind, page, fragment } = target;
  if (kind === 'own-exercise') {
    return fromLink(EXERCISE_LINK, fragment, (own) => ({
      kind: 'exercise',
      title: own.title || 'Eigene Übung',
      exercise: { ...own, id: 'eigene-uebung' },
      minutes: MINUTES.typedAnswer,
    }));
  }
  if (!pages.has(page)) pages.set(page, fetchPage(page));
  try {
    const loaded = await pages.get(page);
    const content = loaded && stepAt(loaded, kind === 'section' ? fragment : '');
    if (!content) return unknown(address);
    if (fragment === EXPLAINED && content.kind === 'example')
      return { ...content, markup: withLiveParts(content.markup, { explained: true }) };
    return /=|%3D/i.test(fragment) ? changedBy(fragment, content) : content;
  } catch {
    pages.delete(page);
    const advice = 'Prüfen Sie die Verbindung und laden Sie die Seite neu.';
    return missing('Nicht geladener Schritt', `Die Seite ${quoted(page)} ließ sich nicht laden. ${advice}`);
  }
}

export function noteContent({ title, note }: NoteStep): Content {
  return { kind: 'note', title: title.trim() || 'Notiz', text: note, minutes: MINUTES.note };
}

export function loadSteps(steps: readonly Step[]): Promise<Content[]> {
  return Promise.all(
    steps.map(async (step) => {
      const content = isNote(step) ? noteContent(step) : await loadAddress(step.address);
      return { ...content, minutes: step.minutes ?? content.minutes };
    }),
  );
}
