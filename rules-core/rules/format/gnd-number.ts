import { always, messages, newValue, ofKind, type Rule } from '../../engine/rule.ts';
import { LINK } from '../../format/subfields.ts';
import { isPlaceholder, numberFault } from '../../record/gnd-number.ts';
import { valueSpan } from '../../record/model.ts';

const say = messages({
  notAnIdn: `„{value}“ ist eine GND-Nummer. Verknüpft wird hier mit der IDN, die keinen Bindestrich hat und sich aus der
    GND-Nummer nicht berechnen lässt.`,
  form: 'Die {kind} „{number}“ ist unvollständig oder falsch aufgebaut. Übernehmen Sie die Nummer aus dem Datensatz.',
  'lower-case': 'Die {kind} „{number}“ endet auf ein kleines x. Schreiben Sie die Prüfziffer als großes X.',
  'check-digit': 'Die {kind} „{number}“ passt nicht zu ihrer Prüfziffer. Vergleichen Sie die Nummer mit dem Datensatz.',
});

/** The record's number or a link is cut short or fails its check digit. */
export const gndNumber: Rule = {
  id: 'gnd-number',
  topic: 'format',
  title: 'GND-Nummer oder IDN ungültig',
  severity: always('error'),
  source: 'format',
  safeFix: 'wenn sie ein kleines x großschreibt',
  visits: ofKind('link'),
  checkValue({ report }, { field, subfield }) {
    const { code, value, writtenValue } = subfield;
    const fault = numberFault(value);
    if (code === LINK.idn && value.includes('-') && !fault) {
      const message = say.notAnIdn({ value });
      report({ field, subfield, message });
    }
    // A prefix in brackets that is left names another system.
    if (!fault || isPlaceholder(value) || (code === LINK.gnd && /^\([\w-]+\)./.test(value))) return;
    report({
      field,
      // The DNB's own exports hold numbers with a small x.
      atMost: fault === 'lower-case' ? 'warning' : 'error',
      at: value ? valueSpan(subfield) : subfield,
      message: say[fault]({ kind: code === LINK.idn ? 'IDN' : 'GND-Nummer', number: value || writtenValue }),
      fixes: () =>
        fault === 'lower-case'
          ? [newValue(subfield, value.toUpperCase(), { title: 'X großschreiben', safe: true })]
          : [],
    });
  },
};
