import { always, messages, type Rule } from '../../engine/rule.ts';
import { subfieldInfo, TAG } from '../../format/fields.ts';
import { numberFault } from '../../record/gnd-number.ts';

const say = messages({
  other: `Der URI endet auf {inUri}, die GND-Nummer des Datensatzes ist aber {id}. Prüfen Sie, welche Angabe aus einem
    anderen Datensatz stammt.`,
});

/** The record's URI and its GND number name different records. */
export const uriNumber: Rule = {
  id: 'uri-number',
  topic: 'format',
  title: 'URI passt nicht zur GND-Nummer',
  severity: always('warning'),
  source: 'format',
  visits: (row) => row === subfieldInfo(TAG.uri, 'a'),
  checkValue({ body: { id }, report }, { field, subfield }) {
    if (!id || subfield.value.endsWith(`/${id}`) || numberFault(id)) return;
    const inUri = /\/gnd\/([\d-]+X?)\/?$/i.exec(subfield.value)?.[1];
    if (inUri && inUri.toUpperCase() !== id) report({ field, subfield, message: say.other({ inUri, id }) });
  },
};
