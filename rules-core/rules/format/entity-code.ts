import { always, type Rule } from '../../engine/rule.ts';
import { isListed, LISTS } from '../../format/lists.ts';
import { unlistedReport } from './likely-values.ts';

const { entity } = LISTS;

/** An entity code that is none of the eight for corporate bodies. */
export const entityCode: Rule = {
  id: 'entity-code',
  topic: 'format',
  title: 'Entitätencode ungültig',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn sie nur Großschreibung oder Trennzeichen ändert',
  visits: (row) => row?.list === entity,
  checkValue({ report }, value) {
    if (!isListed(entity, value.subfield.value)) report(unlistedReport(value, entity));
  },
};
