import { expect, it } from 'vitest';
import { compareNames } from '../index.ts';

const PAIRS = {
  'no-split': [
    ['Theater BONN', 'Theater Bonn'],
    ['Photographische Gesellschaft', 'Fotografische Gesellschaft'],
    ['Centralverein für Schiffahrt', 'Zentralverein für Schifffahrt'],
    ['Österreichischer Normenausschuß', 'Oesterreichischer Normenausschuss'],
    ['Centre for Labour Organisation', 'Center for Labor Organization'],
    ['Allgemeiner Deutscher Automobil-Club', 'ADAC'],
    ['Deutscher Gewerkschaftsbund', 'DGB'],
    ['Turn- und Sportverein Asperg', 'TSV Asperg'],
    ['Technische Universität Berlin', 'TU Berlin'],
    ['American Society for Testing and Materials', 'A.S.T.M.'],
    ['Inst. f. Physik', 'Institut für Physik'],
    ['Automobil-Club', 'Automobilklub'],
    ['Geschichts-Verein Ulm', 'Geschichtsverein Ulm'],
    ['Verein der Freunde in Ulm', 'Verein der Freunde zu Ulm'],
    ['Die @Brücke', 'Brücke'],
    ['Müller GmbH & Co. KG', 'Müller AG'],
    ['Heimatverein Zons e. V.', 'Heimatverein Zons'],
    ['Acme Ltd.', 'Acme plc'],
    ['Müller Gesellschaft mit beschränkter Haftung', 'Müller GmbH'],
    ['Université Lyon II', 'Université Lyon 2'],
    ['Kosmos, Gesellschaft', 'Kosmos - Gesellschaft'],
    ['Lindström AG$bVorstand', 'Lindström GmbH$bVorstand'],
    ['Verein$bGruppe$gUlm', 'Verein$bGruppe$gNeu-Ulm'],
  ],
  split: [
    ['SSV Ulm', 'SV Ulm'],
    ['Universität Graz', 'University of Graz'],
    ['Institut für Physik', 'Institute of Physics'],
    ['Fachhochschule Köln', 'Technische Hochschule Köln'],
    ['Kunst Ulm', 'Kunstverein Ulm'],
    ['Stadtarchiv Ulm', 'Staatsarchiv Ulm'],
    ['Université Lyon 2', 'Université Lyon 3'],
    ['Ministerium für Schule', 'Ministerium für Schule und Bildung'],
    ['Deutsche Bundesbahn', 'Deutsche Bahn AG'],
    ['SPD', 'Sozialistische Arbeiterpartei'],
    ['Verein$bVorstand', 'Verein'],
    ['Bund$gUlm$bArchiv', 'Verband$gBonn$bArchiv'],
  ],
  undecided: [
    ['Museum Ludwig', 'Ludwig Museum'],
    ['Deutscher Verein', 'Deutsche Vereine'],
    ['Bibliothek der Stadt Ulm', 'Stadtbibliothek Ulm'],
    ['Verein für Tierversuche', 'Verein gegen Tierversuche'],
    ['Deutscher Gewerkschaftsbund', 'DGB Deutscher Gewerkschaftsbund'],
  ],
};

it.for(Object.entries(PAIRS).flatMap(([verdict, pairs]) => pairs.map((pair) => [...pair, verdict])))(
  '%s and %s: %s, in either direction',
  ([one, other, verdict]) => {
    expect(compareNames(`110 ${one}`, `110 ${other}`).verdict).toBe(verdict);
    expect(compareNames(`110 ${other}`, `110 ${one}`).verdict).toBe(verdict);
  },
);

it('reads each name in its own notation, or without a tag', () => {
  expect(compareNames('110 $k Labour Party $h Irland', '110 2# $$a Labour Party $$g Dublin').verdict).toBe('no-split');
  expect(compareNames('Carl Lindström AG', 'Carl Lindström GmbH').verdict).toBe('no-split');
});

it('names the differing words in its reason', () => {
  expect(compareNames('110 Austrian Standards Institute', '110 Austrian Standards International').reason).toContain(
    '„Institute“ wird zu „International“',
  );
});

it('gives the tie-break that fits', () => {
  expect(compareNames('110 Museum Ludwig', '110 Ludwig Museum').reason).toContain('abweichenden Namen');
  expect(compareNames('110 Deutschland$gBundesrepublik$bPatentamt', '110 Deutschland$bPatentamt').reason).toContain(
    'anderer Datensatz',
  );
});

it('says which name is missing', () => {
  expect(compareNames('110 Verein', '')).toMatchObject({
    verdict: 'undecided',
    reason: expect.stringContaining('spätere'),
  });
});
