import { expect, it } from 'vitest';
import { check, convert } from './index.ts';

const FULL = [
  '005 Tb1',
  '006 http://d-nb.info/gnd/867-9',
  '008 kiz;kif',
  '011 f;s',
  '012 z',
  '035 gnd/867-9',
  '039 gkd/867-9$vzg',
  '040 $erda',
  '043 XA-DE;XA-AT',
  '065 6.7',
  '110 Das @Kabinett$gDortmund',
  '410 $T01$UCyrl$Lrus%%Кабинет',
  '548 1950$b1960$4datb',
  '551 !...!Dortmund$4orta$X1',
  '670 Homepage$uhttps://example.org/',
].join('\n');

it.for(['aleph-ids', 'alma'])('takes a full record through %s and back without loss', (id) => {
  const there = convert(FULL, id);
  expect(there.losses).toEqual([]);
  expect(convert(there.text, 'pica3')).toEqual({ text: FULL, losses: [] });
});

it('says which fields Aleph has no confirmed form for', () => {
  const { text, losses } = convert(FULL, 'aleph');
  expect(losses).toEqual([expect.stringContaining('URI'), expect.stringContaining('Frühere Nummer')]);
  expect(convert(text, 'pica3').text).toBe(FULL.replace(/^(006|039) .*\n/gm, ''));
});

it('reports a number that cannot be carried over, and a guessed indicator', () => {
  const { text, losses } = convert('551 !040181189!Frankfurt$4orta', 'aleph');
  expect(text).toBe('551 $g Frankfurt $4 orta $9 (DE-588)...');
  expect(losses).toEqual([expect.stringContaining('IDN')]);
  expect(convert('110 Bund$bArchiv', 'alma').losses).toEqual([expect.stringContaining('geraten')]);
});

it.for([
  ['551 Hessen$4adue', '1'],
  ['510 Hessen$4adue', '2'],
])('takes the first indicator from %s where the entity code is missing', ([superior, indicator]) => {
  const { text, losses } = convert(`110 Hessen$bAmt\n${superior}`, 'alma');
  expect([text.slice(0, 6), losses]).toEqual([`110 ${indicator}#`, []]);
});

it('takes the IDN from 001 only where 003 names the DNB', () => {
  const from = (agency) => convert(`001 020479743\n003 ${agency}\n110 2# $$a Bund`, 'pica3');
  expect(from('DE-101')).toEqual({ text: '110 Bund\n797 020479743', losses: [] });
  expect(from('DE-627')).toEqual({ text: '110 Bund', losses: [expect.any(String), expect.any(String)] });
});

it('does not give out the numbers of K10plus as IDNs', () => {
  expect(convert('510 !041016548!Bund ; ID: gnd/35077-1$4adue\n797 103958304', 'alma')).toEqual({
    text: '510 2# $$a Bund $$0 (DE-588)35077-1 $$4 adue',
    losses: [expect.stringContaining('K10plus')],
  });
});

it.for([
  ['083 04 $$a 020 $$2 23/ger', 'pica3', 'Feld 083 entfällt $2'],
  ['083 14 $$a 020 $$2 22/ger', 'pica3', 'Feld 083 entfällt der Indikator „1“'],
  ['110 2# $$a Bund\n083 04 $$a 2 $$2 22/ger\n089 04 $$z 2', 'pica3', '$z'],
  ['079 ## $$a x $$q f', 'pica3', 'Feld 079 entfällt $a'],
  ['675 ## $$a Meyer; Brockhaus', 'pica3', 'Feld 675 ändert sich „Quelle“'],
  ['548 $c1950-1960$4datb', 'alma', 'Feld 548 ändert sich „Zeitpunkt“'],
  ['000000001 FMT   L AU\n000000001 1102  L $$aBund', 'marcxml', 'Feld FMT erhält ein Unterfeld $a'],
  ['028R $aArnim$E1781$E1782', 'alma', '$E'],
  ['029A $aBund\n050C $aPreis in {dollar}', 'pica3', 'Feld 050C ändert sich'],
])('names what becomes of %s in %s', ([text, target, loss]) => {
  expect(convert(text, target).losses).toEqual([expect.stringContaining(loss)]);
});

it('uses the IDN where the input gives both numbers', () => {
  expect(
    convert('110 2# $$a Bund\n551 ## $$0 (DE-101)040181189 $$0 (DE-588)4018118-2 $$a Frankfurt $$4 orta', 'pica3').text,
  ).toContain('551 !040181189!Frankfurt$4orta');
});

it('keeps unknown fields and unreadable lines in their place, and says so', () => {
  const { text, losses } = convert('110 Bund\n410 Verein$\n401 Bünde', 'aleph');
  expect(text).toBe('110 $k Bund\n410 Verein$\n401 $a Bünde');
  expect(losses).toHaveLength(2);
});

it('does not take MARC’s control fields for PICA3’s', () => {
  const { text, losses } = convert('005 20241023003101.0\n008 000113n||aznnnabbn\n110 2# $$a Bund', 'pica3');
  expect(text).toBe('110 Bund');
  expect(losses).toEqual([expect.stringContaining('005'), expect.stringContaining('008')]);
});

it('writes a fix with the marks and line ends of the input', () => {
  const [{ fixes }] = check('110 Werk 2\r\n551 !...!Lyonƒ4orta').records[0].findings;
  expect(fixes[0].edits).toEqual([{ from: 10, to: 10, insert: '\r\n410 Werkƒn2' }]);
});

it('names the valid choices for a wrong argument', () => {
  expect(() => convert('110 Bund', 'mab')).toThrow(/mab.*pica3/);
  expect(() => check('110 Bund', { profile: 'rak' })).toThrow(/rak.*gnd-2012/);
  expect(() => check('110 Bund', { topics: ['names'] })).toThrow(/names.*numbering/);
});

it('reports the count of non-filing characters, which PICA has no place for', () => {
  const lossesWith = (second) => convert(`110 2# $$a Bund\n672 #${second} $$t Der Titel`, 'pica3').losses;
  expect(lossesWith(4)).toEqual([expect.stringContaining('Feld 672 entfällt der zweite Indikator')]);
  expect(lossesWith(0)).toEqual([]);
});

it('gives a name with a click letter back from PICA3', () => {
  expect(convert(convert('110 2# $$a ǂKhomani San', 'pica3').text, 'alma').text).toBe('110 2# $$a ǂKhomani San');
});

it('names what only the target says of a value', () => {
  const lossesOf = (text, to) => convert(text, to).losses.join();
  expect(lossesOf('110 2# $$a Verein\n083 04 $$a 020', 'pica3')).toContain('keine Ausgabe der DDC');
  expect(lossesOf('110 2# $$a Verein\n083 04 $$a 020 $$2 22/ger', 'pica3')).toBe('');
  expect(lossesOf('110 Verein\n035 swd/867-9', 'alma')).toContain('einer anderen Normdatei');
});
