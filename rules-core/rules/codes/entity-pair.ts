import { messages, onlyRda, type Rule } from '../../engine/rule.ts';
import { LISTS } from '../../format/lists.ts';

const say = messages({
  alone: 'Der Entitätencode kiv steht immer zusammen mit kir. Ergänzen Sie kir.',
});

/** A religious administrative unit is not also coded as a religious body. */
export const entityPair: Rule = {
  id: 'entity-pair',
  topic: 'codes',
  title: 'Entitätencode kiv ohne kir',
  severity: onlyRda('warning'),
  source: { today: 'codes', anchor: 'kiv-mit-kir' },
  visits: (row) => row?.list === LISTS.entity,
  matching: /^kiv$/,
  checkValue({ body, report }, { field, subfield }) {
    // A mistyped kir has its own finding.
    if (body.entityCodes.some((code) => code === 'kir' || !LISTS.entity.codes.has(code))) return;
    const changes = [
      { kind: 'insert-subfields', field, after: subfield, subfields: [{ code: 'a', value: 'kir' }] },
    ] as const;
    report({ field, subfield, message: say.alone, fixes: () => [{ title: 'kir ergänzen', changes }] });
  },
};
