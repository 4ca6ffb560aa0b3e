import { expect, it } from 'vitest';
import { compareNames } from '../index.ts';

const PAIRS = {
  'no-split': [
    ['Defence Academy', 'Defense Academy'],
    ['Thierschutzverein Cöln', 'Tierschutzverein Köln'],
    ['Anagrama S.L.', 'Anagrama S.A.'],
    ['Raiffeisenbank Kempten eGmbH', 'Raiffeisenbank Kempten eG'],
    ['Orlen Sp. z o.o.', 'Orlen Spółka Akcyjna'],
    ['Škoda Auto a.s.', 'Škoda Auto, spol. s r.o.'],
    ['Olivetti S.p.A.', 'Olivetti Srl'],
    ['Wärtsilä Oy Ab', 'Wärtsilä Oyj Abp'],
    ['Zeiss Volkseigener Betrieb', 'VEB Zeiss'],
    ['Gazprom otkrytoe akcionernoe obščestvo', 'Gazprom PAO'],
    ['Nokia Oy', 'Nokia Oyj'],
    ['AB Volvo', 'Volvo Aktiebolag'],
    ['Lego A/S', 'Lego ApS'],
    ['Richter Gedeon Rt.', 'Richter Gedeon Nyrt.'],
    ['Krka d.d.', 'Krka d.o.o.'],
    ['N.V. Philips', 'Philips B.V.'],
    ['Cemex S.A. de C.V.', 'Cemex S.A.B. de C.V.'],
    ['Porto Editora Lda.', 'Porto Editora, S.A.'],
    ['Gallimard SAS', 'Gallimard société anonyme'],
    ['Bombardier Ltée', 'Bombardier Inc.'],
    ['OAO Gazprom', 'PAO Gazprom'],
    ['Ford Motor Company', 'Ford Motor Corporation'],
    ['Smith & Co. Ltd.', 'Smith LLP'],
    ['Bayer AG Leverkusen', 'Bayer GmbH Leverkusen'],
    ['Laden UG (haftungsbeschränkt)', 'Laden GmbH'],
    ['North Atlantic Treaty Organization', 'Nato'],
    ['United Nations Educational, Scientific and Cultural Organization', 'Unesco'],
    ['1. FC Köln', 'Erster FC Köln'],
    ['Szkoła nr 2 w Łodzi', 'Szkola nr 2 w Lodzi'],
    ['Instytut Badań nad Prasą', 'Instytut Badań Prasą'],
    ["Accademia dell'Arcadia", 'Accademia di Arcadia'],
    ["Children's Museum", 'Childrens Museum'],
    ['Smith & Sons', 'Smith and Sons'],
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
    ['Landesinstitut für Schule', 'Landesinstitut für Schule NRW'],
    ['Université Lyon II', 'Université Lyon III'],
    ['Abteilung A', 'Abteilung B'],
    ['Zweite Kammer', 'Dritte Kammer'],
    ['TSV München', 'TSV 1860 München'],
    ['Bundesrat', 'Bundestag'],
    ['Beijing da xue', 'Nanjing da xue'],
    ['Zhongguo ke xue yuan', 'Zhongguo she hui ke xue yuan'],
    ['Tōkyō Daigaku', 'Kyōto Daigaku'],
    ['Tōkyō Gakkō II', 'Tōkyō Gakkō III'],
    ['Panepistēmio Athēnōn', 'Polytechneio Athēnōn'],
    ['Haus der Kunst', 'Haus der Gunst'],
    ['Daimler AG', 'Daimler Truck AG'],
    ['Landesamt für Statistik', 'Bundesamt für Statistik'],
    ['Verein Pro Bahn', 'Verein Bahn'],
    ['Preussag AG', 'Touristik Union AG'],
    ['Sinfonietta in C', 'Sinfonietta Nova'],
    ['Politechnika Lwowska', 'Politechnika Wrocławska'],
    ['Escuela de Minas', 'Universidad de Minas'],
    ['Leningradskij universitet', 'Sankt-Peterburgskij universitet'],
    ['Muzeum města Brna', 'Galerie města Brna'],
    ['Museo Civico', 'Museo Nazionale'],
    ['Rijksuniversiteit Leiden', 'Universiteit Leiden'],
    ['Dt. Verein für Kunst', 'Dt. Verband für Kunst'],
    ['Universität Graz', 'University of Graz'],
    ['Institut für Physik', 'Institute of Physics'],
    ['Fachhochschule Köln', 'Technische Hochschule Köln'],
    ['Kunst Ulm', 'Kunstverein Ulm'],
    ['Stadtarchiv Ulm', 'Staatsarchiv Ulm'],
    ['Université Lyon 2', 'Université Lyon 3'],
    ['Ministerium für Schule', 'Ministerium für Schule und Bildung'],
    ['Deutsche Bundesbahn', 'Deutsche Bahn AG'],
    ['Verein$bVorstand', 'Verein'],
    ['Bund$gUlm$bArchiv', 'Verband$gBonn$bArchiv'],
  ],
  undecided: [
    ['Kunst A Haus', 'Kunst Haus A'],
    ['Zhongguo ke xue yuan', "Chung-kuo k'o hsüeh yüan"],
    ['Peking University', 'Beijing University'],
    ['Ethnikē Bibliothēkē tēs Hellados', 'Ethniki Vivliothiki tis Ellados'],
    ['Ethniko Idryma Ereunōn', 'Ethniko Hidryma Erevnon'],
    ['Chūō Daigaku', 'Tyûô Daigaku'],
    ['Koryŏ Taehakkyo', 'Goryeo Daehakgyo'],
    ['Maǧmaʿ al-Luġa al-ʿArabīya', 'Majmaʻ al-Lughah al-ʻArabīyah'],
    ['Arts Council', 'Art Council'],
    ['Société nationale des chemins de fer français', 'SNCF'],
    ['Tatra, národní podnik', 'Tatra a.s.'],
    ['Bergbau-Gesellschaft Ruhr', 'Bergbau-AG Ruhr'],
    ['Museum Narodowe', 'Muzeum Narodowe'],
    ['Universiteit Gent', 'Universität Gent'],
    ['Museo Nacional', 'Museu Nacional'],
    ['Talwerke X.Y.Z.', 'Talwerke'],
    ['Acme Pty', 'Acme Ltd'],
    ['International Criminal Police', 'Incripol'],
    ['SSV Ulm', 'SV Ulm'],
    ['SPD', 'Sozialistische Arbeiterpartei'],
    ['CERN', 'Europäische Organisation für Kernforschung'],
    ['Talwerke Z.q.', 'Talwerke Q.z.o.'],
    ['Talwerke', 'Talwerke Qzo.'],
    ['BAYER Stiftung', 'Bayerische Stiftung'],
    ['Verlag K. G. Saur', 'Verlag Saur'],
    ['AG Friedensforschung', 'Friedensforschung'],
    ['Karlsruher SC', 'Karlsruher FC'],
    ['Ford Motor Company of Canada', 'Ford Motor Corporation of Canada'],
    ['Univ.-Bibliothek Kiel', 'Universitätsbibliothek Kiel'],
    ['Nederlandsche Maatschappij voor Nijverheid', 'Nederlandse Maatschappij voor Nijverheid'],
    ['Rossijskaja Akademija Nauk', 'Rossiiskaia Akademiia Nauk'],
    ['Nacionalʹnaja biblioteka', "Natsional'naia biblioteka"],
    ['Muzej Čajkovskogo', 'Muzei Chaikovskogo'],
    ['Charʹkovskij universitet', 'Kharkovskiy universitet'],
    ['Žurnalistskij sojuz', 'Zhurnalistskii soiuz'],
    ['Tschechow-Gesellschaft', 'Čechov-Gesellschaft'],
    ['Akademija nauk', 'Академия наук'],
    ['Universidad de Vigo', 'Universidade de Vigo'],
    ['Zentrum für Chemie', 'Centrum voor Chemie'],
    ['Akademie Luxemburg', 'Académie Luxemburg'],
    ['Theater Basel', 'Théâtre Basel'],
    ['Orchester Biel', 'Orchestre Biel'],
    ['Public Library', 'Public Libraries'],
    ['Lega contro la caccia', 'Lega per la caccia'],
    ['Haus Kunst Kultur', 'Haus Kultur Kunst'],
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

it.for([
  ['Institut für Physik', 'Institute for Physics', '„Institut für Physik“ wird zu „Institute for Physics“'],
  ['Fresenius AG', 'Fresenius SE & Co. KGaA', '„AG“ wird zu „SE & Co. KGaA“'],
  ['Lego A/S', 'Lego ApS', '„A/S“ wird zu „ApS“'],
  ['Laden GmbH', 'Laden UG (haftungsbeschränkt)', 'zu „UG (haftungsbeschränkt)“'],
  ['Società d’arte', 'Società di arte', '„d’“ wird zu „di“'],
  ['Altes Museum für Kunst', 'Neues Museum für Design', '„Altes … Kunst“ wird zu „Neues … Design“'],
])('quotes %s and %s as they are written', ([earlier, later, words]) => {
  expect(compareNames(`110 ${earlier}`, `110 ${later}`).reason).toContain(words);
});

it('gives the tie-break that fits', () => {
  expect(compareNames('110 Museum Ludwig', '110 Ludwig Museum').reason).toContain('abweichenden Namen');
  expect(compareNames('110 Deutschland$gBundesrepublik$bPatentamt', '110 Deutschland$bPatentamt').reason).toContain(
    'anderer Datensatz',
  );
});

it('reads a word that is a member of every object', () => {
  expect(compareNames('110 Gremio constructor', '110 Gremio minero').verdict).toBe('split');
});

it('says which name is missing', () => {
  expect(compareNames('110 Verein', '')).toMatchObject({
    verdict: 'undecided',
    reason: expect.stringContaining('spätere'),
  });
});

it('never says that a word becomes itself', () => {
  expect(compareNames('110 Verein für Kunst und Kultur', '110 Verein für Kultur und Kunst').reason).toContain(
    'Reihenfolge',
  );
  expect(compareNames('110 Haus Kunst Kultur', '110 Forum Kultur Kunst').reason).toContain('(„Haus“ wird zu „Forum“)');
  for (const [one, other] of Object.values(PAIRS).flat())
    expect(compareNames(`110 ${one}`, `110 ${other}`).reason).not.toMatch(/(„[^“]*“) wird zu \1/);
});
