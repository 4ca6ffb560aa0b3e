// Files in every form, with slips that `fix` may mend beside text that only looks like such a slip.
import * as fc from 'fast-check';
import { FORMS, formsOf } from './exports.ts';
import { PRESCRIBED_NOTE } from './fix-judge.ts';

const one = (...choices) => fc.constantFrom(...choices);
const lines = (pattern, ...choices) => fc.array(one(...choices).map(pattern), { minLength: 1, maxLength: 3 });

const NUMBERINGS = ['II', 'IV.', '2.', '2', '51st', '3D', '3', '1-A', '1-E', 'N3', 'CC', 'x', '2a', 'B', '1/2'];
const PERIODS = ['1990-', '-1990', '1990', '1.7.2005-', '1990\u00ad1995', '1990 - 1995', 'ca. 1990', '1990-1995'];
const NAMES = ['Club', 'CLUB', 'Club  Nord', 'Club Nord', 'Club-Nord', 'Cl\u00adub', 'Der @Club', 'CompaÃ±Ã\u00ada'];
const BESIDE_A_NAME = ['', ' $$4 NAUV', ' $$4 nauv', ' $$g (Köln)', ' $$g', ' $$6 880-01', ' $$9 v:alt', ' $$w r'];
const NOTES = [
  PRESCRIBED_NOTE,
  `${PRESCRIBED_NOTE}.`,
  `${PRESCRIBED_NOTE}, außer bei Karten`,
  `${PRESCRIBED_NOTE} $$5 DE-101`,
  'Datensatz nicht in der Formalerschließung verwenden; nur für Provenienzangaben.',
];
const OTHERS = [
  '043 ## $$c xa-de',
  '043 ## $$a e-gx--- $$c XA-DE',
  '043 ## $$c XA-DE $$c XA-DE',
  '035 ## $$a (DE-588)134417079x',
  '551 ## $$a Köln $$4 ORTA',
  '551 ## $$a Köln $$4 orta $$4 orta',
  '551 ## $$a Köln $$4 orta $$i Sitz',
  '551 ## $$a Köln $$4 orta',
  '670 ## $$a Homepage',
  '670 ## $$a',
  '710 27 $$a Club $$v Periodicals $$2 naf',
];

const group = fc.oneof(
  lines((number) => `410 2# $$a Bund $$b Referat $$n ${number}`, ...NUMBERINGS),
  lines((period) => `548 ## $$a ${period} $$4 datw`, ...PERIODS),
  lines((name) => `410 2# $$a ${name}`, ...NAMES),
  lines((rest) => `410 2# $$a Club${rest}`, ...BESIDE_A_NAME),
  lines((note) => `680 ## $$a ${note}`, ...NOTES),
  lines((line) => line, ...OTHERS),
);
const record = (name) =>
  fc
    .array(group, { minLength: 1, maxLength: 3 })
    .map((groups) => [name, ...[...groups.flat(), '678 ## $$b Eintritt frei'].sort()].join('\n'));

/** Damage to the file itself, after it was written in its form. */
const WEAR = {
  none: (text) => text,
  'a price': (text) => text.replace(/(?<=Eintritt )frei/, 'US$$5'),
  'a dollar in a name': (text) => text.replace(/(?<=Cl)ub\b/, '$$h'),
  'exclamation marks': (text) => text.replace(/Köln/, '!!! ab'),
  'wrapped lines': (text) => {
    let count = 0;
    return text.replace(/(?<=Club|Referat)/g, () => `\nZeile${++count} `);
  },
  'no blank line': (text) => text.replace(/\n\n+(SET:.*\n+)?(?=110|029A)/g, '\n'),
  'cut off': (text) => text.slice(0, -25),
};

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  NFD: (text) => Buffer.from(text.normalize('NFD')),
  // Two names that differ only in a letter of another encoding.
  mixed: (text) => {
    let count = 0;
    const bytes = Buffer.from(text).toString('latin1');
    return Buffer.from(
      bytes.replace(/(?<=Cl)u(?=b)/g, () => '\xfc\xf6\xe4'[count++ % 3]),
      'latin1',
    );
  },
};

const mostly = (usual, all) => fc.oneof(one(usual), one(...Object.keys(all)));

export const damagedFile = fc
  .record({
    records: fc.tuple(record('110 2# $$a Bund $$b Referat 2'), record('110 2# $$a Müller-Bühne Grün')),
    form: one(...FORMS.map(({ form }) => form)),
    wear: mostly('none', WEAR),
    encoding: mostly('UTF-8', ENCODINGS),
  })
  .map(({ records, form, wear, encoding }) => {
    const { text } = formsOf(records.join('\n\n')).find((entry) => entry.form === form);
    return { form, wear, encoding, bytes: ENCODINGS[encoding](WEAR[wear](text)) };
  });
