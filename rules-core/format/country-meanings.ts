import { stateName } from './countries.ts';

/** What the platform cannot name: parts of the world, member states, past states and special codes. */
// biome-ignore format: each group of codes starts a line
const OTHERS: Readonly<Record<string, string>> = {
  XA: 'Europa', XB: 'Asien', XC: 'Afrika', XD: 'Amerika', XE: 'Australien und Ozeanien', XH: 'Arktis', XI: 'Antarktis',
  XK: 'Atlantik', XL: 'Indischer Ozean', XM: 'Pazifik', XN: 'Außerhalb der Erde', XP: 'International', XQ: 'Welt',
  XR: 'Alter Orient', XS: 'Antikes Griechenland', XT: 'Römisches Reich', XU: 'Byzanz', XV: 'Osmanisches Reich',
  XW: 'Palästinenser', XX: 'Arabische Welt', XY: 'Juden', XZ: 'Erfundene Orte', ZZ: 'Unbekannt',
  'DE-BB': 'Brandenburg', 'DE-BE': 'Berlin', 'DE-BW': 'Baden-Württemberg', 'DE-BY': 'Bayern', 'DE-HB': 'Bremen',
  'DE-HE': 'Hessen', 'DE-HH': 'Hamburg', 'DE-MV': 'Mecklenburg-Vorpommern', 'DE-NI': 'Niedersachsen',
  'DE-NW': 'Nordrhein-Westfalen', 'DE-RP': 'Rheinland-Pfalz', 'DE-SH': 'Schleswig-Holstein', 'DE-SL': 'Saarland',
  'DE-SN': 'Sachsen', 'DE-ST': 'Sachsen-Anhalt', 'DE-TH': 'Thüringen',
  'AT-1': 'Burgenland', 'AT-2': 'Kärnten', 'AT-3': 'Niederösterreich', 'AT-4': 'Oberösterreich', 'AT-5': 'Salzburg',
  'AT-6': 'Steiermark', 'AT-7': 'Tirol', 'AT-8': 'Vorarlberg', 'AT-9': 'Wien',
  'CH-AG': 'Aargau', 'CH-AI': 'Appenzell Innerrhoden', 'CH-AR': 'Appenzell Ausserrhoden', 'CH-BE': 'Bern',
  'CH-BL': 'Basel-Landschaft', 'CH-BS': 'Basel-Stadt', 'CH-FR': 'Freiburg', 'CH-GE': 'Genf', 'CH-GL': 'Glarus',
  'CH-GR': 'Graubünden', 'CH-JU': 'Jura', 'CH-LU': 'Luzern', 'CH-NE': 'Neuenburg', 'CH-NW': 'Nidwalden',
  'CH-OW': 'Obwalden', 'CH-SG': 'St. Gallen', 'CH-SH': 'Schaffhausen', 'CH-SO': 'Solothurn', 'CH-SZ': 'Schwyz',
  'CH-TG': 'Thurgau', 'CH-TI': 'Tessin', 'CH-UR': 'Uri', 'CH-VD': 'Waadt', 'CH-VS': 'Wallis', 'CH-ZG': 'Zug',
  'CH-ZH': 'Zürich',
  'IT-32': 'Trentino-Südtirol', 'CN-54': 'Tibet', QV: 'Kosovo',
  AAAT: 'Österreich bis 1918', BYAA: 'Weißrussland bis 1992', CSHH: 'Tschechoslowakei', CSXX: 'Serbien und Montenegro',
  DDDE: 'DDR', DXDE: 'Deutsches Reich', FXFR: 'Europäisches Frankreich', SUHH: 'Sowjetunion', YUCS: 'Jugoslawien',
  BUMM: 'Burma', NTHH: 'Neutrale Zone', SKIN: 'Sikkim', TPTL: 'Osttimor bis 2002', VDVN: 'Südvietnam', YDYE: 'Südjemen',
  AIDJ: 'Afar- und Issa-Territorium', DYBJ: 'Dahomey', HVBF: 'Obervolta', RHZW: 'Rhodesien', ZRCD: 'Zaire',
  ANHH: 'Niederländische Antillen', PZPA: 'Panamakanalzone', CTKI: 'Canton und Enderbury', GEHH: 'Gilbertinseln',
  NHVU: 'Neue Hebriden', PCHH: 'Pazifikinseln', BQAQ: 'Britische Antarktis', FQHH: 'Französische Antarktis',
  NQAQ: 'Königin-Maud-Land', JTUM: 'Johnstoninseln', MIUM: 'Midwayinseln', PUUM: 'Pazifikinseln der USA', WKUM: 'Wake',
};

export function countryMeaning(code: string): string | undefined {
  return OTHERS[code] ?? OTHERS[code.slice('XA-'.length)] ?? stateName(code);
}
