import { hasCode } from '../../engine/body.ts';
import { always, messages, type Rule } from '../../engine/rule.ts';
import { VARIANT_CODE_OF } from '../../format/codes.ts';
import type { Field } from '../../record/model.ts';
import { displayName, looseKey } from '../../record/names.ts';

const say = messages({
  both: `„{name}“ ist als abweichender Name ({code}) und als eigener Datensatz ({linkCode}) erfasst. Behalten Sie nach
    einem Split die Verknüpfung, sonst den abweichenden Namen.`,
});

const VARIANT_CODES: readonly string[] = Object.values(VARIANT_CODE_OF);
const LINK_CODES = Object.keys(VARIANT_CODE_OF);

const codeAmong = (field: Field, codes: readonly string[]): string | undefined =>
  codes.find((code) => hasCode(field, code));

/** One name is both an earlier or later variant and a record of its own. */
export const splitAndVariant: Rule = {
  id: 'split-and-variant',
  topic: 'codes',
  title: 'Name zugleich abweichend und verknüpft',
  severity: always('warning'),
  source: { guideline: 'codes', anchor: 'nafr-nasp-ohne-split' },
  today: { page: 'codes', anchor: 'nafr-nasp' },
  check({ body, report }) {
    const variants = body.variants.filter((field) => codeAmong(field, VARIANT_CODES));
    if (variants.length === 0) return;
    const links = body.relations.filter((field) => codeAmong(field, LINK_CODES));
    const linkCodes = new Map(links.map((field) => [looseKey(field.subfields), codeAmong(field, LINK_CODES)]));
    for (const field of variants) {
      const key = looseKey(field.subfields);
      const linkCode = key && linkCodes.get(key);
      if (!linkCode) continue;
      report({
        field,
        message: say.both({ name: displayName(field), code: codeAmong(field, VARIANT_CODES), linkCode }),
      });
    }
  },
};
