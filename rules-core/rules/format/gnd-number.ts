import { always, type Rule } from '../../engine/rule.ts';
import { LINK } from '../../format/subfields.ts';
import { isPlaceholder, type NumberFault, numberFault } from '../../record/gnd-number.ts';
import { valueSpan } from '../../record/model.ts';
import { quote } from '../../wording.ts';

const FAULTS: Readonly<Record<NumberFault, string>> = {
  form: 'ist unvollständig oder falsch aufgebaut. Übernehmen Sie die Nummer aus dem Datensatz.',
  'lower-case': 'endet auf ein kleines x. Schreiben Sie die Prüfziffer als großes X.',
  'check-digit': 'passt nicht zu ihrer Prüfziffer. Vergleichen Sie die Nummer mit dem Datensatz.',
};

/** The record's number or a link is cut short or fails its check digit. */
export const gndNumber: Rule = {
  id: 'gnd-number',
  topic: 'format',
  title: 'GND-Nummer oder IDN ungültig',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn sie ein kleines x großschreibt',
  check({ body, report }) {
    for (const { field, subfield } of body.numbers) {
      const { code, value, writtenValue } = subfield;
      if (writtenValue === '') continue;
      const fault = numberFault(value);
      if (code === LINK.idn && value.includes('-') && !fault) {
        const message = `${quote(value)} ist eine GND-Nummer. Verknüpft wird hier mit der IDN, die keinen Bindestrich hat und sich aus der GND-Nummer nicht berechnen lässt.`;
        report({ field, at: valueSpan(subfield), message });
      }
      // A prefix in brackets that is left names another system.
      if (!fault || isPlaceholder(value) || (code === LINK.gnd && /^\([\w-]+\)./.test(value))) continue;
      report({
        field,
        // The DNB's own exports hold numbers with a small x.
        atMost: fault === 'lower-case' ? 'warning' : 'error',
        at: value ? valueSpan(subfield) : subfield,
        message: `Die ${code === LINK.idn ? 'IDN' : 'GND-Nummer'} ${quote(value || writtenValue)} ${FAULTS[fault]}`,
        fixes: () =>
          fault === 'lower-case'
            ? [
                {
                  title: 'X großschreiben',
                  safe: true,
                  changes: [{ kind: 'set-value', subfield, value: value.toUpperCase() }],
                },
              ]
            : [],
      });
    }
  },
};
