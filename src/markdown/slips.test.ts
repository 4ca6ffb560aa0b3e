import { expect, test } from 'vitest';
import { findSlips } from './slips.ts';

const slipsIn = (text) => findSlips(`---\ntitle: A <b {c\n---\n\n## Ä {#a}\n\n${text}\n`, ['Norm']);

test.each([
  ['Das Jugendamt <Graz> zieht um.', 'Einen Baustein <Graz> gibt es nicht'],
  ['Das Jugendamt <Graz, Stadt>', 'Spitze Klammern'],
  ['<<Das>> Kabinett', 'Spitze Klammern'],
  ['<Nrom id="a" />', 'Einen Baustein <Nrom> gibt es nicht'],
  ['Ein <Norm id="a">Satz', '<Norm> wird nicht geschlossen'],
  ['Ein Satz</Norm>', '</Norm> schließt nichts'],
  ['Ein {Wort}', 'Geschweifte Klammern'],
  ['Ein {ganzer Satz}', 'Geschweifte Klammern'],
  ['<!-- später -->', 'Kommentar'],
  ['## Nachtrag', 'Die Überschrift „Nachtrag“ braucht einen Anker'],
  ['### Nachtrag {#Groß}', 'Die Überschrift „Nachtrag“ braucht einen Anker'],
])('%s is named with its line', (text, message) => {
  expect(slipsIn(text)).toEqual([{ line: 7, message: expect.stringContaining(message) }]);
});

test('what the messages advise passes', () => {
  expect(slipsIn('Jugendamt \\<Graz> `<Graz>` \\{a} {/* b */} <Norm id="a">c</Norm><br />')).toEqual([]);
});
