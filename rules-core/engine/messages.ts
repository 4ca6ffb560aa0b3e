import { quote } from '../wording.ts';

type SlotIn<Text> = Text extends `${string}{${infer Slot}}${infer Rest}` ? Slot | SlotIn<Rest> : never;
type Values<Slot extends string> = Record<Slot, string | number | undefined>;
type Message<Text> = [SlotIn<Text>] extends [never] ? string : (values: Values<SlotIn<Text>>) => string;

function compile(text: string): string | ((values: Values<string>) => string) {
  const [start = '', ...rest] = text.replace(/\n */g, ' ').split(/(„\{\w+\}“|\{\w+\})/);
  if (rest.length === 0) return start;
  const fill = (part: string, values: Values<string>): string =>
    part[0] === '„' ? quote(String(values[part.slice(2, -2)] ?? '')) : String(values[part.slice(1, -1)] ?? '');
  return (values) => rest.reduce((line, part, at) => line + (at % 2 ? part : fill(part, values)), start);
}

/**
 * A rule's named texts. One with `{slots}` becomes a function of their values, and a user's text in `„{slot}“` is cut
 * short. A line break counts as a blank.
 */
export function messages<const Texts extends Record<string, string>>(
  texts: Texts,
): { [Name in keyof Texts]: Message<Texts[Name]> } {
  return Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, compile(text)])) as never;
}
