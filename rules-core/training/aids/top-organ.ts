// „Spitzenorgan herauslösen“: the steps of EH-K-12 for variants with the code spio.
import { convertText } from '../../convert.ts';
import { draftRecord } from '../../drafting/draft-record.ts';
import type { Facts } from '../../drafting/facts.ts';
import { upperLevels } from '../../drafting/name-forms.ts';
import { type Body, describeBody, hasCode } from '../../engine/body.ts';
import { TAG } from '../../format/fields.ts';
import { withoutSuperior } from '../../names/superior-in-name.ts';
import { editsFor } from '../../notations/edits.ts';
import { detectLineNotation } from '../../notations/lines/detect.ts';
import type { LineNotation } from '../../notations/lines/notations.ts';
import { readRecords } from '../../notations/notation.ts';
import { applyEdits, type Change } from '../../record/change.ts';
import { type Field, type SubfieldData, subfieldOf } from '../../record/model.ts';
import { displayName, levelText, looseKey, looseText, nameLevels, nameParts } from '../../record/names.ts';
import { looseLevels } from '../../rules/subordination/hierarchy.ts';
import { newUsageNote } from '../../vocabulary/usage-notes.ts';
import { listing } from '../../wording.ts';
import type { Proposal } from './proposal.ts';

export interface TopOrganQuestion {
  /** One record in any of the four notations. */
  record: string;
  /** The organs that descriptive cataloguing does not need. They stay as they are. */
  unneeded: readonly string[];
  /** Whether all editorial offices have answered the mailbox message. */
  allAnswered: boolean;
}

export interface TopOrganAdvice {
  /** Why there is no draft. */
  problem?: string;
  organs: string[];
  /** The new records, then the changed one. */
  drafts: Proposal[];
  notes: string[];
}

interface Superior {
  name: readonly SubfieldData[];
  isTerritory: boolean;
}

interface Organ {
  label: string;
  /** What follows the superior's name. */
  units: SubfieldData[];
  variants: Field[];
}

function superiorIn({ name, record }: Body): Superior | undefined {
  if (name) return { name: name.parts, isTerritory: false };
  const territory = record.fields.find(({ tag }) => tag === TAG.placeName);
  const parts = territory ? nameParts(territory) : [];
  return parts[0]?.code === 'a' ? { name: parts, isTerritory: true } : undefined;
}

/** An organ's own name, from `Bund$bVorstand`, `Vorstand$gBund` or `Vorstand des Bundes`. */
function unitsIn(variant: Field, superior: Superior): SubfieldData[] {
  // A territory's variant has no subfield for units, so the organ stands where the migration put it.
  const parts = nameParts(variant).map(({ code, value }) => ({ code: code === 'x' ? 'b' : code, value }));
  const levels = nameLevels(parts);
  const [own, above] = [looseLevels(parts), looseLevels(superior.name)];
  const startsWithSuperior = own.length > above.length && above.every((level, index) => level === own[index]);
  if (levels.length > 1) return levels.slice(startsWithSuperior ? above.length : -1).flat();
  const [main, ...rest] = parts;
  if (!main || own[0] === above[0]) return [];
  const value = withoutSuperior(main.value, levelText(superior.name)) || main.value;
  return [{ code: 'b', value }, ...rest.filter(({ code }) => code === 'n')];
}

function organsOf({ record }: Body, superior: Superior): Organ[] {
  const variants = record.fields.filter(({ tag }) => tag === TAG.variant || tag === TAG.placeVariant);
  const organs = new Map<string, Organ>();
  for (const variant of variants.filter((field) => hasCode(field, 'spio'))) {
    const units = unitsIn(variant, superior);
    if (units.length === 0) continue;
    const organ = organs.get(looseKey(units)) ?? { label: displayName({ subfields: units }), units, variants: [] };
    organ.variants.push(variant);
    organs.set(looseKey(units), organ);
  }
  return [...organs.values()];
}

function organFacts({ units }: Organ, superior: Superior, { id, record, entityCodes }: Body): Facts {
  const name = [...superior.name, ...units];
  const above = upperLevels(name);
  // With a level in between, the next-higher body is not the record at hand.
  const numbers = above.length === superior.name.length ? { id, idn: record.idn } : {};
  const isTerritory = superior.isTerritory || (entityCodes.includes('kio') && upperLevels(superior.name).length > 0);
  return { name, kind: superior.isTerritory ? 'organ' : undefined, superior: { name: above, ...numbers, isTerritory } };
}

function hasNewNote({ fields }: Body): boolean {
  const opening = looseText(newUsageNote()).split('(')[0] ?? '';
  return fields.some(
    ({ field }) => field.tag === TAG.usageNote && looseText(subfieldOf(field, 'a')?.value ?? '').startsWith(opening),
  );
}

const refuse = (problem: string, organs: string[] = []): TopOrganAdvice => ({ problem, organs, drafts: [], notes: [] });

export function adviseOnTopOrgan(question: TopOrganQuestion, notation: LineNotation): TopOrganAdvice {
  const { record: text, unneeded, allAnswered } = question;
  const source = detectLineNotation(text, notation.id);
  const [record, another] = readRecords(text, source);
  if (!record || another) return refuse('Fügen Sie genau einen Datensatz ein, ohne Leerzeilen.');
  if (record.problems[0]) return refuse(record.problems[0].message);
  const body = describeBody(record);
  const superior = superiorIn(body);
  if (!superior) return refuse('Der bevorzugte Name fehlt: Feld 110, bei einer Gebietskörperschaft Feld 151.');
  const all = organsOf(body, superior);
  const organs = all.map(({ label }) => label);
  if (all.length === 0)
    return refuse('Der Datensatz hat keinen abweichenden Namen, der ein Organ nennt und den Code spio trägt.');
  const needed = all.filter(({ label }) => !unneeded.includes(label));
  if (needed.length === 0) return refuse('Wählen Sie mindestens ein Organ aus.', organs);

  const names = listing(
    needed.map(({ label }) => label),
    'und',
  );
  const note: Change = {
    kind: 'add-field',
    field: { tag: TAG.usageNote, subfields: [{ code: 'a', value: newUsageNote(names) }] },
  };
  const removals = needed.flatMap(({ variants }) => variants).map((field): Change => ({ kind: 'remove-field', field }));
  const changes = [...(hasNewNote(body) ? [] : [note]), ...(allAnswered ? removals : [])];
  const edited = applyEdits(text, editsFor({ text, record, dialect: source.dialect, writer: source.writer }, changes));
  const changed =
    source.id === notation.id ? { text: edited.trim(), losses: [] } : convertText(edited, source, notation);

  const created = needed
    .map((organ) => draftRecord(organFacts(organ, superior, body), notation).text)
    .join(notation.frame.between);
  return {
    organs,
    drafts: [
      { title: needed.length > 1 ? 'Neue Datensätze der Organe' : 'Neuer Datensatz des Organs', text: created },
      { title: 'Datensatz der Hauptkörperschaft', text: changed.text },
    ],
    notes: [
      ...(hasNewNote(body)
        ? [`Der Benutzungshinweis steht schon im Datensatz. Prüfen Sie, ob er ${names} nennt.`]
        : []),
      ...changed.losses,
    ],
  };
}
