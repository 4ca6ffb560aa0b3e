// Number words of the ten languages that the GND meets most, written as `plainText` gives them.

type Numbered = readonly [number: number, word: string];

/** The words count from `first` in steps of `step`; a slash parts the spellings of one number. */
function counting(list: string, first = 1, step = 1): Numbered[] {
  return list
    .trim()
    .split(/\s+/)
    .flatMap((entry, index) => entry.split('/').map((word): Numbered => [first + index * step, word]));
}

/** From 1 to the last of the tens, which start at twenty. */
function cardinals(units: string, tens: string, join: (ten: string, unit: string) => string): Numbered[] {
  const low = counting(units);
  return [
    ...low,
    ...counting(tens, 20, 10).flatMap(([ten, word]): Numbered[] => [
      [ten, word],
      ...low.filter(([unit]) => unit < 10).map(([unit, name]): Numbered => [ten + unit, join(word, name)]),
    ]),
  ];
}

const GERMAN = cardinals(
  `eins zwei drei vier funf sechs sieben acht neun zehn
  elf zwolf dreizehn vierzehn funfzehn sechzehn siebzehn achtzehn neunzehn`,
  'zwanzig dreissig vierzig funfzig sechzig siebzig achtzig neunzig',
  (ten, unit) => `${unit.replace('eins', 'ein')}und${ten}`,
);
const ENGLISH = cardinals(
  `one two three four five six seven eight nine ten
  eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen`,
  'twenty thirty forty fifty sixty seventy eighty ninety',
  (ten, unit) => `${ten}-${unit}`,
);
const LOW_FRENCH = cardinals(
  'un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf',
  'vingt trente quarante cinquante soixante',
  (ten, unit) => (unit === 'un' ? `${ten}-et-un` : `${ten}-${unit}`),
);

/** The numbers that a word makes with others after it: „quatre-vingt-“ and „douze“. */
const above = (base: number, head: string, words: readonly Numbered[]): Numbered[] =>
  words.map(([number, word]) => [base + number, head + word]);

const FRENCH: readonly Numbered[] = [
  ...LOW_FRENCH,
  ...above(60, 'soixante-', LOW_FRENCH.slice(9, 19)),
  [71, 'soixante-et-onze'],
  [80, 'quatre-vingt'],
  ...above(80, 'quatre-vingt-', LOW_FRENCH.slice(0, 19)),
];

export const CARDINALS: ReadonlyMap<string, number> = new Map(
  [...GERMAN, ...ENGLISH, ...FRENCH].map(([number, word]) => [word, number]),
);

/** Further cardinals, which are read only at the start of an ordinal of several words: „sto pervaja“. */
export const LEADING_CARDINALS: ReadonlyMap<string, number> = new Map(
  [
    ...counting('hundred/cent/sto dvesti trista', 100, 100),
    ...counting('dvadcat/dvadtsat tridcat/tridtsat sorok pjatdesjat/piatdesiat sestdesjat/shestdesiat', 20, 10),
    ...counting('semdesjat/semdesiat vosemdesjat/vosemdesiat devjanosto/devianosto', 70, 10),
  ].map(([number, word]) => [word, number]),
);

export interface OrdinalLanguage {
  /** A function, because a text without a name never needs them. */
  stems(): readonly Numbered[];
  endings: readonly string[];
  /** The end of an adjective, where one may stand between an ordinal and its noun. */
  adjective?: RegExp;
  /** Whether the ordinals are also given names and everyday words: Primo, Segundo, Quinta. */
  ambiguous?: boolean;
}

const ENGLISH_ENDS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

const derived = (words: readonly Numbered[], ordinal: (word: string, number: number) => string): Numbered[] =>
  words.map(([number, word]) => [number, ordinal(word, number)]);

const germanOrdinals = (): Numbered[] => [
  ...counting('erst zweit dritt viert funft sechst siebt/siebent acht'),
  ...derived(GERMAN.slice(8), (word, number) => word + (number < 20 ? 't' : 'st')),
];

const italianTens = (): Numbered[] =>
  cardinals(
    'uno due tree quattro cinque seie sette otto nove',
    'venti trenta quaranta cinquanta sessanta settanta ottanta novanta',
    (ten, unit) => (/^[uo]/.test(unit) ? ten.slice(0, -1) : ten) + unit,
  ).slice(9);

const dutchTens = (): Numbered[] =>
  cardinals(
    'een twee drie vier vijf zes zeven acht negen',
    'twintig dertig veertig vijftig zestig zeventig tachtig negentig',
    (ten, unit) => `${unit}en${ten}`,
  ).slice(9);

/** Where two languages share a word, the first has it. */
export const ORDINALS: readonly OrdinalLanguage[] = [
  {
    stems: () => [
      ...germanOrdinals(),
      [100, 'hundertst'],
      ...['hundert', 'hundertund'].flatMap((head) => above(100, head, germanOrdinals())),
    ],
    endings: ['e', 'er', 'es', 'en', 'em'],
    adjective: /(?:isch|lich|ig|al|ell|iv|sch|ein|iert|ar|frei|gross|neu)e[rs]?$|[^e]er$/,
  },
  {
    stems: () =>
      derived([...ENGLISH, [100, 'hundred']], (word) =>
        word.replace(/[a-z]+$/, (end) => ENGLISH_ENDS[end] ?? `${end.replace(/y$/, 'ie')}th`),
      ),
    endings: [''],
    adjective: /(?:al|an|ist|ed|ic|ary|ish)$/,
  },
  {
    stems: () => [
      ...counting('premier/premiere/unieme seconde'),
      [100, 'centieme'],
      ...derived(FRENCH.slice(1), (word) => `${word.replace(/e$/, '').replace(/q$/, 'qu').replace(/f$/, 'v')}ieme`),
    ],
    endings: [''],
  },
  {
    // Italian, Spanish and Portuguese
    stems: () => [
      ...counting(`
        prim/primer/primeir second/segund terz/tercer/terceir quart/cuart quint sest/sext settim/septim/setim
        ottav/octav/oitav non/noven decim undicesim/undecim dodicesim/duodecim tredicesim/decimotercer
        quattordicesim/decimocuart quindicesim/decimoquint sedicesim/decimosext diciassettesim/decimoseptim
        diciottesim/decimoctav diciannovesim/decimonoven
      `),
      ...counting('vigesim trigesim cuadragesim/quadragesim quincuagesim/quinquagesim sexagesim', 20, 10),
      // The last vowel gives way to the ending; „tre“ and „sei“ keep theirs, and so have one more in the list.
      ...derived(italianTens(), (word) => `${word.slice(0, -1)}esim`),
    ],
    endings: ['o', 'a'],
    ambiguous: true,
  },
  { stems: () => [...counting('primer'), ...counting('tercer', 3)], endings: [''], ambiguous: true },
  {
    stems: () => [
      ...counting(`
        eerste tweede derde vierde vijfde zesde zevende achtste negende tiende elfde twaalfde dertiende veertiende
        vijftiende zestiende zeventiende achttiende negentiende
      `),
      ...derived(dutchTens(), (word) => `${word}ste`),
    ],
    endings: [''],
    adjective: /(?:s|sch|lijk|ig|al|rd|md|en|ij)e?$/,
  },
  {
    // Polish and Czech
    stems: () => [
      ...counting(`
        pierwsz/prvn drug/drugi/druh trzec/trzeci/tret czwart/ctvrt piat/pat szost/sest siodm/sedm osm dziewiat/devat
        dziesiat/desat jedenast/jedenact dwunast/dvanact trzynast/trinact czternast/ctrnact pietnast/patnact
        szesnast/sestnact siedemnast/sedmnact osiemnast/osmnact dziewietnast/devatenact
      `),
      ...counting(
        'dwudziest/dvacat trzydziest/tricat czterdziest/ctyricat piecdziesiat/padesat szescdziesiat/sedesat',
        20,
        10,
      ),
    ],
    endings: ['y', 'i', 'a', 'e'],
    adjective: /(?:[cs]k|[nvw]|c|s)i?[yiae]$/,
    ambiguous: true,
  },
  {
    // Russian, in the German and the American transliteration
    stems: () => [
      ...counting(`
        perv vtor tret cetvert/chetvert pjat/piat sest/shest sedm vosm devjat/deviat desjat/desiat
        odinnadcat/odinnadtsat dvenadcat/dvenadtsat trinadcat/trinadtsat cetyrnadcat/chetyrnadtsat
        pjatnadcat/piatnadtsat sestnadcat/shestnadtsat semnadcat/semnadtsat vosemnadcat/vosemnadtsat
        devjatnadcat/deviatnadtsat
      `),
      ...counting('dvadcat/dvadtsat tridcat/tridtsat sorokov pjatidesjat/piatidesiat sestidesjat/shestidesiat', 20, 10),
    ],
    endings: ['yj', 'yi', 'yy', 'oj', 'oi', 'oy', 'ij', 'ii', 'aja', 'aia', 'aya', 'ja', 'ia', 'oe'],
    adjective: /(?:[iyo][ijy]|a[ijy]a|oe)$/,
  },
];

/** Patterns for what makes digits an ordinal. */
export const ORDINAL_ENDINGS: readonly string[] = [
  '\\.|s?te[mnrs]?|d?e',
  'st|nd|rd|th|d',
  'e?re?|nde|i?eme',
  '\\.?(?:[ºª°ᵉ]|er)|[dmrtv][ao]',
  '-(?:[jiy]?[aei]|[iyo]?[jy]|a[ij]a|oe|sz[aey]|g[aei]|ci?[ae]?|t[aey])',
];

/** Patterns for the word „number“ and its abbreviations, as written. */
export const NUMBER_SIGNS: readonly string[] = [
  'n(?:r|o|ro|[uú]m)?\\.?',
  'n\\.?[°º]\\.?',
  'n[uú]m[eé]ro|numm?er|number|nomer',
  '[čc][ií]slo|čís\\.|č\\.',
  '[№#]',
];
