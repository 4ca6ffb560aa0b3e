// The questions that lead to a whole record, in their order. Which are asked depends on the answers.

import { hasLegalForm, KINDS } from '../../rules-core/entries/aids.ts';
import { inToday } from '../aids/Outcome.tsx';
import { choice, type Question, type TextInput } from '../aids/questions/question.ts';
import { inRda, rdaQuestions, SUPERIOR_KIND } from '../aids/questions/unit-questions.ts';
import type { FormValues } from '../aids/use-form.ts';
import { CATEGORIES, COUNTRIES, factsOf, periodOf, unitAnswers } from './draft.ts';
import { LEVELS } from './levels.ts';
import { hitKey, rowOf } from './links.ts';

const NAME: Question = {
  id: 'name',
  topic: 'Name',
  title: 'Wie heißt die Körperschaft?',
  why: 'Daraus entsteht der bevorzugte Name. Schreiben Sie ihn wie vorgefunden, bei einer Website wie im Impressum.',
  rule: inToday('bevorzugter-name', 'namensform'),
  inputs: [{ name: 'name', hint: 'Einen Zusatz setzen Sie in Klammern: „Kunstverein (Ulm)“.', outdates: ['rest'] }],
};

const KIND: Question = {
  id: 'kind',
  topic: 'Art',
  title: 'Was für eine Körperschaft ist sie?',
  why: 'Daraus folgt der Entitätencode. Er ist Pflicht.',
  rule: inToday('codes', 'entitaetencodes'),
  inputs: [
    {
      name: 'kind',
      replies: Object.entries(KINDS).map(([id, { codes, label }]) => [id, `${label} (${codes.join(', ')})`]),
    },
  ],
};

const SUPERIOR: Question = {
  id: 'superior',
  topic: 'Übergeordnet',
  title: 'Ist sie einer anderen untergeordnet?',
  why: 'Die übergeordnete Körperschaft, auch eine Stadt oder ein Staat, wird verknüpft und kann im Namen vorangehen.',
  rule: inRda('grundregel'),
  inputs: [
    {
      name: 'superior',
      label: 'Bevorzugter Name der nächsthöheren, falls es eine gibt',
      hint: 'Etwa „Universität Wien“, „Bonn“ oder „Bayern. Landtag“.',
      outdates: ['rest', hitKey('superior')],
    },
  ],
};

const LEGAL_FORM: Question = {
  id: 'legalForm',
  topic: 'Rechtsform',
  title: 'Bleibt die Rechtsform im Namen?',
  why: 'Sie bleibt nur, wenn sie untrennbar zum Namen gehört oder erst zeigt, dass er eine Körperschaft bezeichnet.',
  rule: inToday('namen', 'rechtsform-weglassen'),
  inputs: choice('legalForm', { omit: 'nein, der volle Name wird abweichender Name', keep: 'ja, sie bleibt' }),
};

const SEAT: Question = {
  id: 'seat',
  topic: 'Sitz',
  title: 'An welchem Ort hat sie ihren Sitz?',
  why: 'Der Sitz ist keine Pflicht. An ihm erkennen andere aber, ob sie dieselbe Körperschaft vor sich haben.',
  rule: inToday('datensatz', 'feld-551'),
  inputs: [{ name: 'seat', hint: 'Wie in der GND, etwa „Bonn“ oder „Halle (Saale)“.', outdates: [hitKey('seat')] }],
};

const COUNTRY: Question = {
  id: 'country',
  topic: 'Land',
  title: 'In welchem Land?',
  why: 'Der Ländercode ist Pflicht. Auch Bundesländer und Kantone haben einen.',
  rule: inToday('datensatz', 'feld-043'),
  inputs: [
    {
      name: 'country',
      hint: 'Name oder Code, etwa „Bayern“ oder XA-AT; mehrere mit Semikolon.',
      suggestions: COUNTRIES,
    },
  ],
};

const YEARS: Question = {
  id: 'years',
  topic: 'Zeit',
  title: 'Seit wann besteht sie unter diesem Namen?',
  why: 'Die Zeit des Bestehens grenzt sie von Vorgängern und Nachfolgern ab. Schreiben Sie ein Jahr oder TT.MM.JJJJ.',
  rule: inToday('datensatz', 'feld-548'),
  inputs: [
    { name: 'begin', label: 'Beginn', isShort: true },
    { name: 'end', label: 'Ende', hint: 'Leer, wenn sie so noch besteht.', isShort: true },
  ],
};

const SOURCE: Question = {
  id: 'source',
  topic: 'Quelle',
  title: 'Woher haben Sie die Angaben?',
  why: 'Mit der Quelle können andere sie nachprüfen. Im Teilbestand „s“ ist sie Pflicht.',
  rule: inToday('datensatz', 'feld-670'),
  inputs: [
    { name: 'sourceAddress', label: 'Adresse im Web' },
    { name: 'sourceTitle', label: 'Name der Quelle', hint: 'Ohne Namen heißt eine Adresse „Homepage“.' },
    { name: 'sourceDate', label: 'Stand (TT.MM.JJJJ)', isShort: true },
  ],
};

const LEVEL: Question = {
  id: 'level',
  topic: 'Level',
  title: 'Welches Katalogisierungslevel vergibt Ihre Einrichtung?',
  why: 'Es gehört zur Satzart. Ihre Redaktion weiß, welches Sie vergeben dürfen; Ihr Browser merkt sich die Antwort.',
  rule: inToday('datensatz', 'rat-level'),
  inputs: [
    {
      name: 'level',
      replies: LEVELS,
    },
  ],
};

const SUBSET: Question = {
  id: 'subset',
  topic: 'Teilbestand',
  title: 'Für welchen Teilbestand erfassen Sie?',
  why: 'Er ist Pflicht, und die Sacherschließung verlangt mehr Felder. Ihr Browser merkt sich die Antwort.',
  rule: inToday('datensatz', 'feld-011'),
  inputs: choice('subset', { f: 'Formalerschließung (f)', s: 'Sacherschließung (s)', 'f;s': 'beide (f und s)' }),
};

const CATEGORY: Question = {
  id: 'category',
  topic: 'Systematik',
  title: 'Zu welchen Gruppen der GND-Systematik gehört sie?',
  why: 'Im Teilbestand „s“ ist die Systematik Pflicht.',
  rule: inToday('datensatz', 'pflicht-in-s'),
  inputs: [
    { name: 'category', hint: 'Stichwort oder Notation, etwa 6.6; mehrere mit Semikolon.', suggestions: CATEGORIES },
  ],
};

const AS_PREFERRED = 'Mit seinem bevorzugten Namen, bei einer Einheit also wie „Bonn. Bauamt“.';

function row(values: FormValues, stem: string, label: string, hint = ''): TextInput[] {
  return rowOf(values, stem).map((name, at) => ({
    name,
    label: at === 0 ? label : `${at + 1}. ${label}`,
    hint: at === 0 ? hint : '',
    outdates: [hitKey(name)],
  }));
}

const otherNames = (values: FormValues): Question => ({
  id: 'otherNames',
  topic: 'Andere Namen',
  title: 'Hat sie eine Abkürzung oder andere Namen?',
  why: 'Auch unter ihnen wird sie gefunden. Die Formen, die sich aus den Regeln ergeben, stehen schon im Datensatz.',
  rule: inToday('codes', 'namenscodes'),
  inputs: [{ name: 'abbreviation', label: 'Abkürzung', isShort: true }, ...row(values, 'otherName', 'Anderer Name')],
});

const predecessors = (values: FormValues): Question => ({
  id: 'predecessors',
  topic: 'Vorgänger',
  title: 'Hieß sie früher anders, oder ist sie aus anderen hervorgegangen?',
  why: 'Ein Vorgänger hat einen eigenen Datensatz. Nennen Sie den unmittelbaren, nach einer Fusion alle.',
  rule: inToday('namen', 'neuer-datensatz'),
  inputs: row(values, 'predecessor', 'Vorgänger', AS_PREFERRED),
});

const successors = (values: FormValues): Question => ({
  id: 'successors',
  topic: 'Nachfolger',
  title: 'Hat sie einen Nachfolger?',
  why: 'Nach einer Umbenennung, Fusion oder Teilung wird er verknüpft. Nennen Sie nur den unmittelbaren.',
  rule: inToday('namen', 'neuer-datensatz'),
  inputs: row(values, 'successor', 'Nachfolger', AS_PREFERRED),
});

/** The questions that are answered once for all records. */
export const OF_INSTITUTION: readonly string[] = [LEVEL.id, SUBSET.id];

/** The subordination aid's questions. */
export function unitQuestions(values: FormValues): Question[] {
  if (!values.superior?.trim()) return [];
  return values.superiorKind ? rdaQuestions(unitAnswers(values)) : [SUPERIOR_KIND];
}

/** A question stays for as long as its answer is in the record. */
export function questionsFor(values: FormValues): Question[] {
  const hasEnded = periodOf(values).end?.trim() || rowOf(values, 'successor').length > 1;
  return [
    NAME,
    KIND,
    SUPERIOR,
    ...unitQuestions(values),
    ...(hasLegalForm(factsOf(values).name) ? [LEGAL_FORM] : []),
    SEAT,
    COUNTRY,
    YEARS,
    otherNames(values),
    predecessors(values),
    ...(hasEnded ? [successors(values)] : []),
    SOURCE,
    LEVEL,
    SUBSET,
    ...(values.subset?.includes('s') || values.category?.trim() ? [CATEGORY] : []),
  ];
}
