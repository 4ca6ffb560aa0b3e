import { quote } from '../wording.ts';

type SlotIn<Text> = Text extends `${string}{${infer Slot}}${infer Rest}` ? Slot | SlotIn<Rest> : never;
type Values<Slot extends string> = Record<Slot, string | number | undefined>;
type Message<Text> = [SlotIn<Text>] extends [never] ? string : (values: Values<SlotIn<Text>>) => string;

function compile(text: string): string | ((values: Values<string>) => string) {
  const line = text.replace(/\n */g, ' ');
  if (!line.includes('{')) return line;
  return (values) =>
    line.replace(/„\{(\w+)\}“|\{(\w+)\}/g, (_, quoted?: string, plain = '') =>
      quoted ? quote(String(values[quoted] ?? '')) : String(values[plain] ?? ''),
    );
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
