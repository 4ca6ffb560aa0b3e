import { z } from 'astro/zod';

// Building blocks of the content schemas. Editors read their messages, so these are German and say what to write.
z.config(z.locales.de());

/** A text that must not be missing or empty; `what` completes „Hier fehlt …“. */
export function text(what: string): z.ZodString {
  const error = `Hier fehlt ${what}. Text mit einem Doppelpunkt und reine Zahlen stehen in Anführungszeichen.`;
  return z.string({ error }).trim().min(1, { error });
}

export const flag = z.boolean({ error: 'Erlaubt ist true oder false.' });

export function oneOf<const Values extends readonly string[]>(
  values: Values,
): z.ZodEnum<{ [Value in Values[number]]: Value }> {
  return z.enum(values, { error: `Erlaubt ist einer dieser Werte: ${values.join(', ')}.` });
}

/** An object that refuses unknown keys, since they are mostly typing errors. */
export function entries<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `Die Angabe „${issue.keys.join('“, „')}“ gibt es nicht. Möglich sind: ${Object.keys(shape).join(', ')}.`
        : undefined,
  });
}
