import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeRealRecords, recordFile } from '../../../tests/support/shared.ts';
import { convertText } from '../../convert.ts';
import { ALL_FIELDS } from '../../format/fields.ts';
import { convert } from '../../index.ts';
import { writableNotation } from '../index.ts';
import { lineNotation } from '../lines/notations.ts';

const between = (text, from, to) => convertText(text, lineNotation(from), lineNotation(to));

it.for([
  ['023 4135257-9', '035 ## $$z (DE-588c)4135257-9 $$9 v:SWD-Nummer'],
  ['024 isni: 0000 0001', '024 7# $$a 0000 0001 $$2 isni'],
  ['043 XA-DE$5DE-101', '043 ## $$c XA-DE $$9 5:DE-101'],
  ['065 3.6a;6.7', '065 ## $$a 3.6a $$2 sswd\n065 ## $$a 6.7 $$2 sswd'],
  ['083 T2--43$d2', '083 04 $$z 2 $$a 43 $$9 d:2 $$2 22/ger'],
  [
    '372 Bau$Z1900-1950$whttps://example.org$wSatzung',
    '372 ## $$a Bau $$s 1900 $$t 1950 $$u https://example.org $$v Satzung $$2 gnd',
  ],
  ['372 Bau$Z-1950', '372 ## $$a Bau $$t 1950 $$2 gnd'],
  ['372 Bau$Z1950', '372 ## $$a Bau $$9 Z:1950 $$2 gnd'],
  ['377 ger;eng', '377 #7 $$a ger $$a eng $$2 iso639-2b'],
  ['500 $PFriedrich$nII.$lPreußen, König$4stif', '500 0# $$a Friedrich $$b II. $$c Preußen, König $$4 stif'],
  ['500 Arnim, Achim$cvon$4grue', '500 1# $$a Arnim, Achim <<von>> $$4 grue'],
  ['511 Tagung$n3$d1990$cUlm$bSektion$4rela', '511 2# $$a Tagung $$n 3 $$d 1990 $$c Ulm $$e Sektion $$4 rela'],
  ['530 Faust$n1$pTeil$4them', '530 #0 $$a Faust $$n 1 $$p Teil $$4 them'],
  ['034 $dE009.9$uhttp://a.example/1$Adgx', '034 ## $$d E009.9 $$0 (uri)http://a.example/1 $$9 A:dgx'],
  ['710 Bund$uhttp://a.example/1 $Z1950', '710 24 $$a Bund $$0 (uri)http://a.example/1 $$9 Z:1950'],
  ['551 !040670376!Würzburg$4orta', '551 ## $$0 (DE-101)040670376 $$a Würzburg $$4 orta'],
  ['548 1907 — 1933$4datb', '548 ## $$a 1907 — 1933 $$4 datb'],
  ['548 $d1900$4datw', '548 ## $$a ca. 1900 $$4 datw'],
  [
    '710 Mill Society$uhttps://example.org/n1$SDLC$0n 1$2naf',
    '710 27 $$a Mill Society $$0 (uri)https://example.org/n1 $$0 (DLC)n 1 $$2 naf',
  ],
  ['797 020479743', '001 020479743\n003 DE-101\n035 ## $$a (DE-101)020479743'],
  ['901 $z2020-01-01$aText', '912 ## $$z 2020-01-01 $$a Text'],
  ['903 $eDE-101$rDE-603', '040 ## $$a DE-101 $$9 r:DE-603'],
  ['913 $Sgkd$ia$aBund$02047974-8', '913 ## $$S gkd $$i a $$a Bund $$0 (DE-588b)2047974-8'],
])('takes %s to MARC and back', ([pica3, marc]) => {
  expect(between(pica3, 'pica3', 'alma')).toEqual({ text: marc, losses: [] });
  expect(between(marc, 'alma', 'pica3')).toEqual({ text: pica3, losses: [] });
});

it('leaves the marks that a message in the mailbox quotes in its text', () => {
  expect(between('901 $z2020-01-01$ba-DE-1 e-DE-2$aBitte $gUlm ergänzen, $ fehlt', 'pica3', 'alma')).toEqual({
    text: '912 ## $$z 2020-01-01 $$b a-DE-1 e-DE-2 $$a Bitte {dollar}gUlm ergänzen, {dollar} fehlt',
    losses: [],
  });
});

it.for(['110 Museum$gDen @Haag', '913 $Sgkd$aDer @Bund', '260 Der @Bund'])('drops the @ of %s and says so', (text) => {
  expect(between(text, 'pica3', 'alma')).toEqual({
    text: expect.not.stringContaining('@'),
    losses: [expect.stringContaining('Nichtsortierzeichen')],
  });
});

it.for(['alma', 'aleph', 'pica-plus'])('loses no subfield of the table on the way to %s without a word', (target) => {
  const silent = ALL_FIELDS.filter(({ subfields }) => subfields.length > 0).flatMap(
    ({ tag, subfields: [main, ...others], marked }) =>
      others
        .filter(({ kind }) => kind !== 'link')
        .map(({ code }) => `${tag} ${marked ? `$${main.code}` : ''}Erster$${code}Zweiter`)
        .filter((line) => {
          const { text, losses } = convertText(line, lineNotation('pica3'), writableNotation(target));
          return losses.length === 0 && !(text.includes('Erster') && text.includes('Zweiter'));
        }),
  );
  expect(silent).toEqual([]);
});

it.for(['alma', 'aleph', 'aleph-ids'])('brings each subfield back from %s as what it was', (via) => {
  const changed = ALL_FIELDS.filter(({ ofBody, writtenBy }) => ofBody && !writtenBy).flatMap(
    ({ tag, subfields: [main, ...others], marked, lead, forms }) =>
      others
        .filter(({ kind }) => kind !== 'link' && tag >= '024')
        // These come back as a part of the main text.
        .filter(({ code }) => code !== lead?.code && !(forms.includes('person') && 'Pd'.includes(code)))
        .flatMap(({ code, kind }) => {
          const part = `$${code}${kind === 'address' ? 'https://example.org' : 'zweiter'}`;
          const there = between(`${tag} ${marked ? `$${main.code}` : ''}Erster${part}`, 'pica3', via);
          const back = between(there.text, via, 'pica3');
          const isKept = back.text.includes(part) || there.losses.length + back.losses.length > 0;
          return isKept ? [] : `${tag} ${part}: ${back.text}`;
        }),
  );
  expect(changed).toEqual([]);
});

describeRealRecords('the download of WinIBW', () => {
  it.for(['pica3', 'alma', 'aleph-ids', 'pica-plus', 'marcxml', 'iso2709'])('brings each IDN back from %s', (via) => {
    const download = readFileSync(recordFile('winibw-2012.pica3.txt'), 'utf8');
    const idnsIn = (text) => text.match(/(?<=!)\w+(?=!)|(?<=PPN: |^797 )\w+/gm).toSorted();
    expect(idnsIn(download)).toHaveLength(105);
    expect(idnsIn(convert(convert(download, via).text, 'pica3').text)).toEqual(idnsIn(download));
  });

  it('gives in PICA+ the fields of its twin, system fields and the names of links aside', () => {
    const fieldsOf = (name) =>
      convert(readFileSync(recordFile(name), 'utf8'), 'pica-plus')
        .text.split('\n\n')
        .map((record) =>
          record
            .normalize()
            .split('\n')
            .filter((line) => !/^(?:001|003@)/.test(line))
            .map((line) => line.replace(/(\$9[\dX]+).*?(?=(?<!\$)\$4)/, '$1')),
        );
    const twin = fieldsOf('winibw-2012.picaplus.txt');
    expect(twin).toHaveLength(25);
    expect(fieldsOf('winibw-2012.pica3.txt').map((fields) => fields.toSorted())).toEqual(
      twin.map((fields) => fields.toSorted()),
    );
  });
});
