// Characters that cannot be told from nothing, from a blank or from plain letters by looking at them.

/** Like nothing, like a space, or like the letters that it stands for. A `control` may be a character that was lost. */
export type Appearance = 'none' | 'control' | 'blank' | 'letters';

export interface CharacterInfo {
  /** `U+00AD` */
  code: string;
  /** In German. */
  name: string;
  /** What to draw in its place. */
  sign: string;
  look: Appearance;
}

interface Kind {
  /** For a character class. */
  characters: string;
  look: Appearance;
  name: string;
  sign?: string;
  /** Matches a text whose script needs the character. */
  neededIn?: RegExp;
}

/** Latin, Greek and Cyrillic neither join their letters nor leave out the blanks between words. */
const OTHER_SCRIPT = /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}])\p{L}/u;
const OTHER_SCRIPT_OR_EMOJI = new RegExp(String.raw`${OTHER_SCRIPT.source}|\p{Emoji_Presentation}|\ufe0f`, 'u');
const RIGHT_TO_LEFT = /[\u0590-\u061b\u061d-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const MONGOLIAN = /\p{sc=Mongolian}/u;

/** The line ends and the non-filing marks U+0098 and U+009C are syntax, and so is a tab outside a value. */
const KINDS: readonly Kind[] = [
  { characters: '\u00ad', look: 'none', name: 'bedingter Trennstrich', sign: '¬' },
  { characters: '\u200b\u180e', look: 'none', name: 'Leerzeichen ohne Breite', neededIn: OTHER_SCRIPT },
  { characters: '\u200c', look: 'none', name: 'Bindehemmer', neededIn: OTHER_SCRIPT },
  { characters: '\u2060', look: 'none', name: 'Wortverbinder', neededIn: OTHER_SCRIPT },
  { characters: '\ufeff', look: 'none', name: 'Byte-Reihenfolge-Markierung' },
  { characters: '\ufffc', look: 'none', name: 'Platzhalter für ein Objekt' },
  { characters: '\u2061-\u2064', look: 'none', name: 'unsichtbares Rechenzeichen' },
  {
    characters: '\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069',
    look: 'none',
    name: 'Steuerzeichen für die Schreibrichtung',
    sign: '⇄',
    neededIn: RIGHT_TO_LEFT,
  },
  { characters: '\u200d', look: 'none', name: 'Verbinder ohne Breite', neededIn: OTHER_SCRIPT_OR_EMOJI },
  {
    characters: '\u0000-\u0008\u000e-\u001f\u007f-\u0084\u0086-\u0097\u0099-\u009b\u009d-\u009f',
    look: 'control',
    name: 'Steuerzeichen',
  },
  { characters: '\u00a0\u2007', look: 'blank', name: 'geschütztes Leerzeichen', sign: '°' },
  { characters: '\u202f', look: 'blank', name: 'schmales geschütztes Leerzeichen', sign: '°', neededIn: MONGOLIAN },
  { characters: '\u2000-\u2006\u2008-\u200a\u205f', look: 'blank', name: 'typografisches Leerzeichen', sign: '°' },
  { characters: '\u3000', look: 'blank', name: 'ideografisches Leerzeichen', sign: '°', neededIn: OTHER_SCRIPT },
  { characters: '\u2011', look: 'letters', name: 'geschützter Bindestrich' },
  { characters: '\ufb00-\ufb06', look: 'letters', name: 'Ligatur' },
];

const classOf = (kinds: readonly Kind[]): string => kinds.map(({ characters }) => characters).join('');
const PATTERNS = KINDS.map(({ characters }) => new RegExp(`[${characters}]`));
const kindOf = (character: string): Kind | undefined => KINDS[PATTERNS.findIndex((kind) => kind.test(character))];

/** The characters that look like nothing, for a character class. */
export const WITHOUT_WIDTH = classOf(KINDS.filter(({ look }) => look === 'none'));

export const SPECIAL_CHARACTERS = new RegExp(`[${classOf(KINDS)}]`, 'g');

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** What a character that `SPECIAL_CHARACTERS` matches is. Any other counts as a control character. */
export function describeCharacter(character: string): CharacterInfo {
  const kind: Partial<Kind> = kindOf(character) ?? {};
  const { look = 'control', name = 'Steuerzeichen', sign = look === 'letters' ? character : '•' } = kind;
  return { code: codePointOf(character), name, sign, look };
}

export function isNeededIn(text: string, character: string): boolean {
  return kindOf(character)?.neededIn?.test(text) ?? false;
}

/** What a reader takes such a character for. */
export function plainFormOf(character: string): string {
  const { look } = describeCharacter(character);
  if (look === 'letters') return character.normalize('NFKC').replace('\u2010', '-');
  return look === 'blank' ? ' ' : '';
}
