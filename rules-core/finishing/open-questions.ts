// What no rule can know of a record. Each question rests on a sentence of the pages under /heute/.
import { hasLegalForm } from '../drafting/name-forms.ts';
import { type Body, describeBody, hasCode, hasField, type PreferredName } from '../engine/body.ts';
import type { Profile } from '../engine/rule.ts';
import { skipOf } from '../engine/skip.ts';
import { TAG } from '../format/fields.ts';
import { type Notation, readRecords } from '../notations/notation.ts';
import type { Field } from '../record/model.ts';
import { displayName } from '../record/names.ts';
import { valuesIn } from '../record/type.ts';
import { quote } from '../wording.ts';

export interface OpenQuestion {
  /** In German. */
  text: string;
  page: string;
  anchor: string;
}

export interface RecordQuestions {
  name: string;
  questions: OpenQuestion[];
}

interface Question extends Omit<OpenQuestion, 'text'> {
  /** It holds under the rules of 2012 too. */
  isTimeless?: true;
  /** The question, if this record raises it. */
  ask(body: Body, name: PreferredName): string | false | undefined;
}

/** More would not be read. */
const MOST_QUESTIONS = 5;

const shown = (subfields: PreferredName['parts'] = []): string =>
  quote(displayName({ subfields: subfields.map((part, at) => (at === 0 ? { ...part, code: 'a' } : part)) }));
const withCode = (fields: readonly Field[], ...codes: string[]): Field | undefined =>
  fields.find((field) => codes.some((code) => hasCode(field, code)));
const hasWebsite = ({ record }: Body): boolean => valuesIn(record, TAG.source, 'a').some(isWebsite);
const isWebsite = (source: string): boolean => /^(?:homepage|website|webseite)\b/i.test(source);

/** The weightiest first. */
export const QUESTIONS: readonly Question[] = [
  {
    page: 'datensatz',
    anchor: 'feld-005',
    isTimeless: true,
    ask: ({ type, record }) =>
      type !== undefined &&
      valuesIn(record, TAG.type, 'l').length === 0 &&
      'Welches Katalogisierungslevel vergibt Ihre Einrichtung? Es fehlt noch.',
  },
  {
    page: 'bevorzugter-name',
    anchor: 'rat-gleichnamig',
    isTimeless: true,
    ask: ({ id, record }, { parts }) =>
      !id && !record.idn && `Steht ${shown(parts)} schon in der GND, oder heißt dort eine andere Körperschaft so?`,
  },
  {
    page: 'bevorzugter-name',
    anchor: 'website-reihenfolge',
    ask: (body) => hasWebsite(body) && 'Steht der Name so auf der Website? Zuerst zählen Kontaktadresse und Impressum.',
  },
  {
    page: 'bevorzugter-name',
    anchor: 'wie-in-der-quelle',
    isTimeless: true,
    ask: (body) => !hasWebsite(body) && 'Steht der Name so in den Veröffentlichungen der Körperschaft?',
  },
  {
    page: 'unterordnung',
    anchor: 'eigener-name',
    ask({ superiors: [superior] }, { levels }) {
      if (levels.length > 1)
        return `Fällt ${shown(levels.at(-1))} unter einen der 18 Typen? Sonst gilt der eigene Name.`;
      const name = superior && displayName(superior);
      return name && `Trifft keiner der 18 Typen zu? Sonst steht die Körperschaft unter ${quote(name)}.`;
    },
  },
  {
    page: 'unterordnung',
    anchor: 'stufen-weglassen',
    ask: (_, { levels }) =>
      levels.length > 2 &&
      `Ist die Stufe ${shown(levels.at(-2))} nötig, weil sonst eine andere Einheit denselben Namen tragen könnte?`,
  },
  {
    page: 'namen',
    anchor: 'rechtsform-weglassen',
    ask: (_, { parts }) =>
      hasLegalForm(parts) && 'Gehört die Rechtsform untrennbar zum Namen, oder zeigt erst sie die Körperschaft an?',
  },
  {
    page: 'namen',
    anchor: 'neuer-datensatz',
    isTimeless: true,
    ask({ variants }) {
      const variant = withCode(variants, 'nafr', 'nasp');
      const question = 'nur geringfügig ab? Sonst braucht dieser Name einen eigenen Datensatz.';
      return variant && `Weicht ${quote(displayName(variant))} ${question}`;
    },
  },
  {
    page: 'namen',
    anchor: 'neue-entitaet',
    isTimeless: true,
    ask({ relations }) {
      const other = withCode(relations, 'vorg', 'nach');
      return other && `Verweist der Datensatz von ${quote(displayName(other))} in der GND auf diesen zurück?`;
    },
  },
  {
    page: 'datensatz',
    anchor: 'pflicht-rda',
    ask: ({ id, type, record }) =>
      !id &&
      type !== undefined &&
      !valuesIn(record, TAG.rules, 'e').includes('rda') &&
      'Legen Sie den Datensatz nach RDA neu an? Dann braucht er die Kennzeichnung „rda“.',
  },
  {
    page: 'codes',
    anchor: 'kiz',
    ask: ({ entityCodes }) =>
      entityCodes.includes('kiz') &&
      'Passt kein genauerer Entitätencode als kiz, etwa der für eine Firma oder ein Organ?',
  },
  {
    page: 'datensatz',
    anchor: 'rat-mehr-als-pflicht',
    isTimeless: true,
    ask(body) {
      const lacking = [!withCode(body.relations, 'orta') && 'den Sitz', !hasField(body, TAG.source) && 'Ihre Quelle'];
      const what = lacking.filter(Boolean).join(' und ');
      return what && `Können Sie ${what} ergänzen? Daran erkennen andere die Körperschaft.`;
    },
  },
];

/** For each corporate body of a text, the few things that only a person can check. */
export function openQuestions(text: string, notation: Notation, profile: Profile): RecordQuestions[] {
  return Array.from(readRecords(text, notation), describeBody).flatMap((body) => {
    const { name } = body;
    if (!name || skipOf(body)) return [];
    const questions = QUESTIONS.filter(({ isTimeless }) => isTimeless || profile === 'rda').flatMap(
      ({ page, anchor, ask }) => {
        const question = ask(body, name);
        return question ? { text: question, page, anchor } : [];
      },
    );
    return { name: displayName({ subfields: name.parts }), questions: questions.slice(0, MOST_QUESTIONS) };
  });
}
