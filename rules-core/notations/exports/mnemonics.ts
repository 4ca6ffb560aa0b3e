// How MarcEdit's text form spells out a character: by name, or by its number in hexadecimal.
const NAMES: Readonly<Record<string, string>> = { $: '{dollar}', '\\': '{bsol}', '{': '{lcub}', '}': '{rcub}' };
const LINE_ENDS = [...'\n\v\f\r\u0085\u2028\u2029'];

const byNumber = (character: string): string =>
  `{${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}}`;

const MNEMONICS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(NAMES),
  ...LINE_ENDS.map((character) => [character, byNumber(character)] as const),
]);
const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...[...MNEMONICS].map(([character, name]) => [name, character] as const),
  // The non-filing marks go by their numbers in MARC-8.
  ['{88}', '\u0098'],
  ['{89}', '\u009c'],
]);
const SPELLED_OUT = new RegExp(String.raw`\{\w{2,}\}|[$\\{}${LINE_ENDS.join('')}]`, 'g');

/** A name that is unknown here, such as `{uuml}`, was read as it stands, and keeps its braces. */
export function toMnemonics(text: string): string {
  return text.replace(SPELLED_OUT, (found) =>
    CHARACTERS.has(found) ? `{lcub}${found.slice(1, -1)}{rcub}` : (MNEMONICS.get(found) ?? found),
  );
}

export function fromMnemonics(text: string): string {
  return text.replace(/\{\w+\}/g, (name) => CHARACTERS.get(name) ?? name);
}
