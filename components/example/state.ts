import type { LineNotationId, Profile } from '../../rules-core/entries/records.ts';
import { changeText, type EditedText, startText, type TextAction } from '../editor/edited-text.ts';
import { asLineNotation, viewIn, type WrittenText } from '../editor/written-text.ts';
import type { SharedRecord } from '../share/record-link.ts';
import { showsFinding, triedSource, tryInEdited } from './apply-try.ts';
import { type ExampleData, findingKeys, type Scope, sourceOf, type Try } from './example.ts';
import type { KeptEdit } from './kept-edits.ts';

export interface ExampleState {
  example: ExampleData;
  content: EditedText;
  profile: Profile;
  allRules: boolean;
  /** A sentence on what the last step did unasked. */
  remark?: string | undefined;
}

export type ExampleAction =
  | TextAction
  | { kind: 'try'; attempt: Try }
  | { kind: 'reset' }
  | { kind: 'all-rules'; on: boolean }
  /** The reader chose a notation somewhere else. */
  | { kind: 'follow'; notation: LineNotationId }
  | { kind: 'restore'; edit: KeptEdit }
  | { kind: 'open'; shared: SharedRecord };

export function startExample(example: ExampleData): ExampleState {
  return { example, content: startText(sourceOf(example)), profile: example.profile, allRules: false };
}

export function scopeOf({ example, profile, allRules }: ExampleState): Scope {
  return { profile, topics: allRules ? undefined : example.topics };
}

export function isEdited({ example, content }: ExampleState): boolean {
  const { text, notation } = content.history.present;
  return text !== example.record || notation !== example.notation;
}

export function isChanged(state: ExampleState): boolean {
  return isEdited(state) || state.allRules || state.profile !== state.example.profile;
}

function withText(state: ExampleState, action: TextAction, remark?: string): ExampleState {
  return { ...state, content: changeText(state.content, action), remark };
}

/** Whether the example as published gives the same findings in a notation. A wrong indicator has no form in PICA3. */
function keepsItsPoint(example: ExampleData, notation: LineNotationId): boolean {
  const keysIn = (id: LineNotationId): string => findingKeys(viewIn(sourceOf(example), id), example).join();
  return keysIn(notation) === keysIn(example.notation);
}

function switchNotation(state: ExampleState, notation: LineNotationId, asked: boolean): ExampleState {
  const { example } = state;
  if (isEdited(state) || keepsItsPoint(example, notation)) return withText(state, { kind: 'switch', notation });
  const own = viewIn(sourceOf(example), example.notation).notation.label;
  const remark = `Was dieses Beispiel zeigen soll, ist in ${own} zu sehen, nicht in jeder Notation.`;
  return withText(state, { kind: 'switch', notation: asked ? notation : example.notation }, remark);
}

function applyTry(state: ExampleState, attempt: Try): ExampleState {
  const { example, content } = state;
  const { present } = content.history;
  const tried = triedSource(example, attempt);
  if (present.text === tried.text) return state;
  const replace = (source: WrittenText, remark?: string): ExampleState =>
    withText(state, { kind: 'replace', source, asWritten: source.notation === content.view.notation.id }, remark);
  // A reader who has only followed the prompts has no edits of their own to keep.
  const untouched =
    !isEdited(state) || example.tries.some((other) => triedSource(example, other).text === present.text);
  if (untouched) return replace(tried);
  // The reader has done it already.
  if (showsFinding(present, present.notation, attempt, scopeOf(state)))
    return { ...state, remark: 'Der Datensatz zeigt diesen Befund bereits.' };
  const merged = tryInEdited(example, attempt, present, scopeOf(state));
  return merged
    ? replace(merged)
    : replace(tried, 'Dafür wurde das Beispiel zurückgesetzt. „Rückgängig“ holt Ihre Änderungen zurück.');
}

function open(state: ExampleState, { text, profile, allRules = false, ...shared }: SharedRecord): ExampleState {
  const notation = asLineNotation(shared.notation);
  if (!notation) return { ...state, remark: 'Der Link enthält ein Exportformat, das nur die Werkbank öffnet.' };
  const remark = 'Sie sehen eine geteilte Fassung. „Zurücksetzen“ zeigt das ursprüngliche Beispiel.';
  const switched = withText({ ...state, profile, allRules }, { kind: 'switch', notation });
  return withText(switched, { kind: 'replace', source: { text, notation } }, remark);
}

function restore(state: ExampleState, { source, profile, allRules }: KeptEdit): ExampleState {
  const restored = { ...state, profile, allRules };
  if (source.text === state.content.history.present.text) return restored;
  const remark = 'Sie sehen Ihre Änderung von vorhin. „Zurücksetzen“ zeigt das ursprüngliche Beispiel.';
  return withText(restored, { kind: 'replace', source }, remark);
}

export function changeExample(state: ExampleState, action: ExampleAction): ExampleState {
  switch (action.kind) {
    case 'try':
      return applyTry(state, action.attempt);
    case 'reset': {
      const restored = { ...state, profile: state.example.profile, remark: undefined };
      return isEdited(state) ? withText(restored, { kind: 'replace', source: sourceOf(state.example) }) : restored;
    }
    case 'all-rules':
      return { ...state, allRules: action.on };
    case 'switch':
    case 'follow':
      return switchNotation(state, action.notation ?? state.example.notation, action.kind === 'switch');
    case 'restore':
      return restore(state, action.edit);
    case 'open':
      return open(state, action.shared);
    default:
      return withText(state, action);
  }
}
