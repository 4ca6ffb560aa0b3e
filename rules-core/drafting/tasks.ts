// What a drafted record still needs.
import { fieldInfo, TAG } from '../format/fields.ts';
import { LINK } from '../format/subfields.ts';
import type { Notation } from '../notations/notation.ts';
import { isPlaceholder, PLACEHOLDER } from '../record/gnd-number.ts';
import { type FieldData, subfieldOf } from '../record/model.ts';
import { displayName } from '../record/names.ts';
import { quote } from '../wording.ts';
import { type Facts, nameOf } from './facts.ts';
import { hasLegalForm } from './name-forms.ts';

export interface Task {
  /** `missing`: a whole record must have it. `link`: a link lacks its number. `advice`: for a person to judge. */
  kind: 'missing' | 'link' | 'advice';
  /** In German. */
  text: string;
  /** The fact that would settle it. */
  fact?: keyof Facts;
}

type Need = readonly [fact: keyof Facts, tag: string, what: string];

const ALWAYS: readonly Need[] = [
  ['name', TAG.preferredName, 'den bevorzugten Namen'],
  ['kind', TAG.entity, 'den Entitätencode'],
  ['subset', TAG.subset, 'den Teilbestand'],
  ['country', TAG.country, 'den Ländercode'],
];
const IN_SUBJECT_CATALOGUING: readonly Need[] = [['category', TAG.category, 'die GND-Systematik']];

const LINKED_FACTS: Readonly<Record<string, keyof Facts>> = {
  adue: 'superior',
  orta: 'seat',
  vorg: 'predecessors',
  nach: 'successors',
};

const TEXTS = {
  add: (what: string, tag: string) => `Ergänzen Sie ${what} (Feld ${tag}).`,
  level: 'Ergänzen Sie das Katalogisierungslevel Ihrer Einrichtung.',
  link: (name: string, tag: string) => `Verknüpfen Sie ${quote(name)} in Feld ${tag} mit dem Datensatz der GND.`,
  qualifier: (qualifier: string) => `Erfassen Sie den Zusatz ${quote(qualifier)} auch als Beziehung.`,
  legalForm: 'Prüfen Sie die Rechtsform: Sie bleibt nur, wenn sie untrennbar ist oder erst die Körperschaft anzeigt.',
  predecessors: (name: string) => `Verknüpfen Sie im Datensatz von ${quote(name)} den Nachfolger (Code nach).`,
  successors: (name: string) => `Verknüpfen Sie im Datensatz von ${quote(name)} den Vorgänger (Code vorg).`,
};

function linkTasks(fields: readonly FieldData[], { dialect }: Notation): Task[] {
  const code = dialect.family.startsWith('pica') ? LINK.idn : LINK.gnd;
  return fields
    .filter((field) => fieldInfo(field.tag)?.kind === 'relation')
    .filter((field) => isPlaceholder(subfieldOf(field, code)?.value ?? PLACEHOLDER))
    .map((field) => {
      const fact = LINKED_FACTS[subfieldOf(field, '4')?.value ?? ''];
      return { kind: 'link', text: TEXTS.link(displayName(field), dialect.tagLabel(field.tag)), ...(fact && { fact }) };
    });
}

export function tasksFor(
  facts: Facts,
  fields: readonly FieldData[],
  unrelated: readonly string[],
  notation: Notation,
): Task[] {
  const find = (sought: string): FieldData | undefined => fields.find(({ tag }) => tag === sought);
  const lacking = (kind: Task['kind'], needs: readonly Need[]): Task[] =>
    needs
      .filter(([, tag]) => !find(tag))
      .map(([fact, tag, what]) => ({ kind, fact, text: TEXTS.add(what, notation.dialect.tagLabel(tag)) }));
  const isSubject = find(TAG.subset)?.subfields.some(({ value }) => value === 's');
  const tasks = [
    ...lacking('missing', isSubject ? [...ALWAYS, ...IN_SUBJECT_CATALOGUING] : ALWAYS),
    ...lacking(isSubject ? 'missing' : 'advice', [['source', TAG.source, 'die Quelle']]),
    ...linkTasks(fields, notation),
    ...unrelated.map((qualifier): Task => ({ kind: 'advice', text: TEXTS.qualifier(qualifier) })),
  ];
  if (!facts.level?.trim()) tasks.unshift({ kind: 'missing', fact: 'level', text: TEXTS.level });
  if (facts.omitsLegalForm === undefined && hasLegalForm(facts.name))
    tasks.push({ kind: 'advice', fact: 'omitsLegalForm', text: TEXTS.legalForm });
  for (const fact of ['predecessors', 'successors'] as const)
    for (const target of facts[fact] ?? []) {
      const name = displayName({ subfields: nameOf(target.name) });
      if (name) tasks.push({ kind: 'advice', fact, text: TEXTS[fact](name) });
    }
  return tasks;
}
