import { expect, test } from 'vitest';
import { RELATION_CODES } from '../format/codes.ts';
import { convert } from '../index.ts';
import { LINE_NOTATION_IDS, lineNotation } from '../notations/lines/notations.ts';
import { explainRecords } from './explain.ts';
import { introductionTo } from './introduction.ts';
import { plainText } from './phrase.ts';

function explained(pica3, id = 'pica3') {
  const text = id === 'pica3' ? pica3 : convert(pica3, id).text;
  return explainRecords(text, lineNotation(id))
    .flat()
    .map(({ meaning, marks }) => [meaning, marks].map((sentences) => sentences.map(plainText).join(' ')));
}

test.each(LINE_NOTATION_IDS)('a field means the same in %s', (id) => {
  const record = '110 Das @Haus$bArchiv$gUlm\n410 DH$4abku\n548 1950$b1969$4datb\n551 !...!Bamberg$4orta';
  expect(explained(record, id).map(([meaning]) => meaning)).toEqual([
    'Der bevorzugte Name, unter dem die Körperschaft in der GND steht, ist Das Haus. Archiv (Ulm).',
    'Die Abkürzung ist DH.',
    'Die Körperschaft bestand von 1950 bis 1969.',
    'Der Sitz ist Bamberg.',
  ]);
});

test.each([
  ['551 !040670376!Würzburg$4orta', 'pica3', 'Zwischen den Ausrufezeichen steht die Nummer (IDN) des verknüpften'],
  ['551 !...!Würzburg$4orta', 'aleph', 'Hinter $9 halten drei Punkte den Platz'],
  ['551 Würzburg$4orta', 'alma', 'orta ist der Code dafür; er steht hinter $$4.'],
  ['551 Würzburg$4orta', 'pica3', 'ohne Verknüpfung'],
  ['110 Haus$gUlm', 'aleph', 'Hinter $h steht der Zusatz Ulm'],
  ['410 Lyon$n2', 'pica3', 'Hinter $n steht die Zählung 2'],
  ['110 Das @Haus', 'alma', 'Das zählt beim Sortieren nicht mit; das zeigen die spitzen Klammern.'],
  ['548 1950$4datb', 'alma', 'Nach dem Bindestrich ist das Ende offen.'],
  ['551 !...!Würzburg$4orta', 'alma', '(DE-588) bezeichnet die GND.'],
  ['008 kiz', 'alma', 'er steht hinter $$b. gndspec hinter $$2 nennt die Codeliste.'],
  ['011 f', 'alma', 'g hinter $$a steht für die GND'],
  ['551 Ulm$4constructor', 'pica3', 'Für constructor kennen wir an dieser Stelle keine Bedeutung.'],
  ['110 Haus$qUlm', 'pica3', '$q gibt es in diesem Feld nicht.'],
])('the marks of %s are told as %s writes them', (line, id, sentence) => {
  expect(explained(line, id)[0][1]).toContain(sentence);
});

test('the introduction speaks of the marks that the notation has', () => {
  const [pica3, alma] = ['pica3', 'alma'].map((id) => introductionTo(lineNotation(id)).map(plainText).join(' '));
  expect(alma).toMatch(/Indikatoren; # heißt „leer“.*wie \$\$b /);
  expect(pica3).toContain('wie $b ');
  expect(pica3).not.toContain('Indikator');
});

test('a faulty field is not said to mean something', () => {
  expect(explained('110 Haus\n410\n777 Text\n551 Ulm$4abku').map(([meaning]) => meaning)).toEqual([
    expect.stringContaining('Haus'),
    'Das Feld „Abweichender Name“ ist noch leer.',
    'Das Format der GND kennt kein Feld 777.',
    'Eine Beziehung besteht zu dem Ort oder Gebiet Ulm.',
  ]);
  expect(explained(' \n')).toEqual([]);
});

test('each code has words of its own', () => {
  const meanings = RELATION_CODES.map(({ code, fields: [tag] }) => explained(`${tag} 1950$4${code}`)[0][0]);
  const withoutCode = RELATION_CODES.map(({ fields: [tag] }) => explained(`${tag} 1950`)[0][0]);
  expect(new Set(meanings).size).toBe(RELATION_CODES.length);
  expect(meanings.filter((meaning) => withoutCode.includes(meaning))).toEqual([]);
});
