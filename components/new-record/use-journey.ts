// The reader's way through the questions. The answers are in the store; the place is in the browser's history.
import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import * as v from 'valibot';
import type { FormValues } from '../aids/use-form.ts';
import { decodeLink } from '../share/link.ts';
import { institutionStore, rememberInstitution } from '../storage/institution.ts';
import { OF_INSTITUTION } from './questions.ts';
import { firstOpen, nextAfter } from './route.ts';
import { caseStore, NEW_RECORD_LINK, type NewCase } from './stored.ts';

const placeSchema = v.object({
  /** The case's index in the store. */
  index: v.number(),
  question: v.string(),
  /** Whether „Weiter“ passes over what is settled, as after „Ändern“. */
  onlyOpen: v.boolean(),
  /** The question that the browser's Back leads to. */
  from: v.optional(v.string()),
});

type Place = v.InferOutput<typeof placeSchema>;

export interface Journey extends NewCase {
  place: Place;
  cases: readonly NewCase[];
  /** Whether the level or the subset is the sender's. */
  hasForeignInstitution: boolean;
  problem: string | undefined;
  change(change: FormValues): void;
  next(from: string): void;
  back(to: string): void;
  revisit(question: string): void;
  begin(values: FormValues): void;
  resume(index: number): void;
}

const BLANK: NewCase = { values: {}, passed: [] };
const UNSAVED =
  'Ihr Browser speichert Ihre Antworten nicht. Teilen Sie den Fall als Link, bevor Sie die Seite verlassen.';
const UNREADABLE = 'Die gespeicherten Antworten dieses Tabs sind nicht lesbar. Sie beginnen mit einem leeren Fall.';

const storedCases = (): readonly NewCase[] => caseStore.get() ?? [];

/** A case has a level and a subset of its own only if it came as a link. */
function caseAt(index: number): NewCase {
  const { values, passed } = storedCases()[index] ?? BLANK;
  const { level, subset } = institutionStore.get() ?? {};
  return { values: { ...values, level: values.level ?? level, subset: values.subset ?? subset }, passed };
}

function updateCase(index: number, change: (known: NewCase) => NewCase): void {
  caseStore.update((cases = []) =>
    Array.from({ length: Math.max(cases.length, index + 1) }, (_, at) =>
      at === index ? change(cases[at] ?? BLANK) : (cases[at] ?? BLANK),
    ),
  );
}

function addCase(added: NewCase): number {
  const index = storedCases().length;
  updateCase(index, () => added);
  return index;
}

function whereItStands(index: number, onlyOpen = false): Place {
  return { index, question: firstOpen(caseAt(index)), onlyOpen };
}

/** Nothing until the page runs in a browser. */
export function useJourney(): Journey | undefined {
  const [place, setPlace] = useState<Place>();
  const [linkProblem, setLinkProblem] = useState<string>();
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);

  useLayoutEffect(() => {
    let visits = 0;
    async function arrive(): Promise<void> {
      const visit = ++visits;
      const link = await decodeLink(NEW_RECORD_LINK, location.hash);
      if (visit !== visits) return;
      const known = v.safeParse(placeSchema, history.state);
      const linked = link.status === 'ok' ? whereItStands(addCase(link.value), true) : undefined;
      setLinkProblem(link.status === 'refused' ? `${link.message} Sie sehen nicht den geteilten Fall.` : undefined);
      setPlace((present) => {
        // A jump within the page, such as the skip link's, brings no place and keeps the present one.
        const found = linked ?? (known.success ? known.output : present);
        const arrived = found ?? whereItStands(Math.max(storedCases().length - 1, 0));
        // Without its fragment, a reload does not open the link a second time.
        history.replaceState(arrived, '', linked && location.pathname);
        return arrived;
      });
    }
    void arrive();
    addEventListener('popstate', arrive);
    const ends = [caseStore, institutionStore].map((store) => store.watch(() => redraw()));
    return () => {
      removeEventListener('popstate', arrive);
      for (const end of ends) end();
    };
  }, []);

  if (!place) return undefined;
  const { index } = place;
  const storeProblem = caseStore.problem();
  const own = storedCases()[index]?.values ?? {};
  const remembered = institutionStore.get() ?? {};

  function go(to: Place): void {
    history.pushState(to, '', location.pathname);
    setLinkProblem(undefined);
    setPlace(to);
  }

  return {
    ...caseAt(index),
    place,
    cases: storedCases(),
    hasForeignInstitution: (['level', 'subset'] as const).some((key) => own[key] && own[key] !== remembered[key]),
    problem: linkProblem ?? (storeProblem && { unsaved: UNSAVED, unreadable: UNREADABLE }[storeProblem]),
    change(change) {
      const isInstitution = Object.keys(change).some((key) => OF_INSTITUTION.includes(key));
      if (isInstitution) rememberInstitution(change);
      const ofCase = isInstitution ? Object.fromEntries(Object.keys(change).map((key) => [key, undefined])) : change;
      updateCase(index, (known) => ({ ...known, values: { ...known.values, ...ofCase } }));
    },
    next(from) {
      updateCase(index, (known) => ({ ...known, passed: [...new Set([...known.passed, from])] }));
      go({ ...place, question: nextAfter(from, caseAt(index), place.onlyOpen), from });
    },
    back(question) {
      if (place.from === question) history.back();
      else go({ index, question, onlyOpen: false });
    },
    revisit: (question) => go({ index, question, onlyOpen: true, from: place.question }),
    begin: (values) => go({ index: addCase({ values, passed: [] }), question: 'name', onlyOpen: false }),
    resume: (other) => go(whereItStands(other)),
  };
}
