// Tells the full stops and brackets of a catalogue's display from those that belong to a name.
import { type Body, hasCode } from '../../engine/body.ts';
import { messages, type RuleContext, type Severity } from '../../engine/rule.ts';
import { subfieldIn, TAG } from '../../format/fields.ts';
import { SUB } from '../../format/subfields.ts';
import type { Field, Subfield, SubfieldData } from '../../record/model.ts';
import { displayName, looseText, nameParts } from '../../record/names.ts';
import { matchesIn } from './matches.ts';

const say = messages({
  unit: 'Die untergeordnete Einheit „{unit}“ gehört',
  maybeUnit: 'Ist „{unit}“ eine untergeordnete Einheit, gehört sie',
  levels: 'Mit einem Punkt trennt erst die Anzeige die Stufen eines Namens. {subject} in {mark}.',
  stop: 'Den Punkt vor {mark} setzt erst die Anzeige. Erfasst wird er nur, wenn er zu einer Abkürzung gehört.',
  qualifier: `Runde Klammern um einen Zusatz setzt erst die Anzeige. Gehört „{text}“ nicht zum Namen selbst, steht es in
    {mark}.`,
});

const QUALIFIED = /^(.+?) \(((?:[^()]|\([^()]*\))+)\)$/;
/** These lists are ours. They only decide whether a name without other evidence gets a hint. */
const UNIT_ENDINGS = 'abteilung|amt|ausschuss|gruppe|kanzlei|kommission|ministerium|rat|regierung|vorstand';
const UNITS = 'Senat|Landtag|Bundestag|Fachbereich|Fakultät|Sektion|Sekretariat|Ortsverein|Department';
const UNIT_WORD = new RegExp(String.raw`^(?:\p{L}*(?:${UNIT_ENDINGS})|${UNITS})(?!\p{L})`, 'iu');
const SHORT_FORMS = 'Abt|Bayer|Bros|Cie|Corp|Evang|Ges|Hess|Inc|Inst|Kath|Ltd|Nachf|Preu(?:ß|ss)|Städt|Univ';
const ABBREVIATED = new RegExp(
  String.raw`(?:^|[\s.-])(?:\p{L}{1,2}|[IVXL]+|\d+|\p{L}*[^aeiouäöü\s]l|${SHORT_FORMS})$`,
  'u',
);

/** What the record's other fields know. Each text is in the form in which names are compared. */
interface Evidence {
  /** The names of related bodies and places, whole and level by level. */
  superiors: Set<string>;
  /** The names of related places and subjects, and the qualifiers. */
  qualifiers: Set<string>;
}

const gathered = new WeakMap<Body, Evidence>();

function evidenceIn(body: Body): Evidence {
  let evidence = gathered.get(body);
  if (evidence) return evidence;
  evidence = { superiors: new Set(), qualifiers: new Set() };
  gathered.set(body, evidence);
  for (const { field, info } of body.fields)
    for (const { code, value } of field.subfields)
      if (subfieldIn(info, code) === SUB.qualifier) evidence.qualifiers.add(looseText(value));
  for (const field of body.relations) {
    const isSuperior = hasCode(field, 'adue');
    if (field.tag === TAG.relatedPerson || (field.tag === TAG.relatedBody && !isSuperior)) continue;
    const names = nameParts(field).map(({ value }) => value);
    // As a qualifier, `Altenburg$gThüringen` is written with a comma.
    if (names.length > 1) names.push(displayName(field), names.join(', '));
    for (const written of names) {
      const name = looseText(written);
      if (isSuperior) evidence.superiors.add(name);
      evidence.qualifiers.add(name);
    }
  }
  return evidence;
}

interface Reading {
  parts: SubfieldData[];
  atMost: Severity;
  message: string;
  title: string;
}

/** `Halle (Saale)` as a name and a qualifier. */
function withQualifier(code: string, value: string): SubfieldData[] {
  const [, name, qualifier] = QUALIFIED.exec(value) ?? [];
  if (!name || !qualifier) return [{ code, value }];
  return [
    { code, value: name },
    { code: SUB.qualifier.code, value: qualifier },
  ];
}

function readUnit({ body, spell }: RuleContext, field: Field, subfield: Subfield): Reading | undefined {
  const { code, value } = subfield;
  if (!value.includes('. ')) return undefined;
  const stops = matchesIn(value, /\. (?=\S)/g).map(({ index }) => ({
    head: value.slice(0, index),
    unit: value.slice(index + 2),
  }));
  // A variant `Stadtrat$gSpeyer` names the superior too.
  const isKnown = (head: string): boolean =>
    evidenceIn(body).superiors.has(looseText(head)) || evidenceIn(body).qualifiers.has(looseText(head));
  const known = stops.find(({ head }) => isKnown(head));
  const mayGuess = field.tag === TAG.preferredName && code !== SUB.qualifier.code;
  const stop = known ?? stops.find(({ head, unit }) => mayGuess && UNIT_WORD.test(unit) && !ABBREVIATED.test(head));
  if (!stop) return undefined;
  const mark = spell.mark(field.tag, SUB.unit.code);
  return {
    parts: [...withQualifier(code, stop.head), { code: SUB.unit.code, value: stop.unit }],
    atMost: known ? 'warning' : 'info',
    message: say.levels({ subject: known ? say.unit({ unit: stop.unit }) : say.maybeUnit({ unit: stop.unit }), mark }),
    title: 'Als untergeordnete Einheit erfassen',
  };
}

function readStop({ body, spell }: RuleContext, field: Field, subfield: Subfield): Reading | undefined {
  const next = field.subfields[field.subfields.indexOf(subfield) + 1];
  if (!subfield.value.endsWith('.') || next?.code !== SUB.unit.code) return undefined;
  const value = subfield.value.slice(0, -1);
  const known = evidenceIn(body).superiors.has(looseText(value));
  const mayBeShort = subfield.code === SUB.qualifier.code || ABBREVIATED.test(value);
  if (!known && (mayBeShort || evidenceIn(body).superiors.has(looseText(subfield.value)))) return undefined;
  return {
    parts: [{ code: subfield.code, value }],
    atMost: known ? 'warning' : 'info',
    message: say.stop({ mark: spell.mark(field.tag, SUB.unit.code) }),
    title: 'Punkt entfernen',
  };
}

function readQualifier({ body, spell }: RuleContext, field: Field, subfield: Subfield): Reading | undefined {
  const parts = withQualifier(subfield.code, subfield.value);
  const text = subfield.code === SUB.qualifier.code ? undefined : parts[1]?.value;
  if (!text || !evidenceIn(body).qualifiers.has(looseText(text))) return undefined;
  // In `Museum Halle (Saale)` the brackets belong to the place's name.
  const place = /(?<!\S)\S+ \([^()]*\)$/.exec(subfield.value)?.[0] ?? '';
  if (evidenceIn(body).qualifiers.has(looseText(place))) return undefined;
  return {
    parts,
    atMost: field.tag === TAG.preferredName ? 'warning' : 'info',
    message: say.qualifier({ text, mark: spell.mark(field.tag, SUB.qualifier.code) }),
    title: 'Als Zusatz erfassen',
  };
}

/** What a part of a name probably means, if it is typed as it is displayed. */
export const readDisplayed: typeof readUnit = (...part) =>
  readUnit(...part) ?? readStop(...part) ?? readQualifier(...part);
