import { always, messages, type Rule, type RuleContext, type Severity } from '../../engine/rule.ts';
import { TAG } from '../../format/fields.ts';
import { LINK } from '../../format/subfields.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { valuesIn } from '../../record/type.ts';

const say = messages({
  history: 'Der Text der historischen Angaben steht in {b}.',
  mailbox: 'Eine Mailbox-Nachricht beginnt mit ihrem Datum in {z}, in der Form JJJJ-MM-TT.',
  coordinates: 'Koordinaten brauchen mindestens zwei Angaben, eine Länge und eine Breite.',
  forename: 'Zum Nachnamen fehlt der Vorname: „Nachname, Vorname“. Ein Name ohne Nachnamen ist ein persönlicher Name.',
  twoNames: 'Ein persönlicher Name schließt einen Nachnamen aus. Behalten Sie einen von beiden.',
  reference: 'Dieses Feld gibt es nur in einem Hinweissatz, dessen Satzart auf e endet.',
  noReference: 'Ein Hinweissatz nennt in Feld {tag}, was stattdessen zu verwenden ist. Ergänzen Sie das Feld.',
  kindOfTerm: 'Ein Schlagwort ohne Verknüpfung braucht in {v} seine Art: f, x oder z.',
});

const has = (field: Field, codes: string): boolean => field.subfields.some(({ code }) => codes.includes(code));
const isLinked = (field: Field): boolean => has(field, LINK.gnd + LINK.idn);

/** PICA shows the restriction in the record type, so only there can its lack be told. */
const knowsRestriction = ({ body, dialect }: RuleContext): boolean =>
  body.type !== undefined && dialect.family.startsWith('pica');

type Demand = (field: Field, context: RuleContext) => [message: string, atMost?: Severity] | false;

/** What the DNB's validation asks of a field beyond the forms of its values. */
const DEMANDS: ReadonlyMap<string, Demand> = new Map<string, Demand>([
  [
    TAG.type,
    (field, { body, spell }) =>
      subfieldOf(field, 'r')?.value === 'e' &&
      !body.fields.some(({ info }) => info.tag === TAG.seeInstead) && [
        say.noReference({ tag: spell.tag(TAG.seeInstead) }),
      ],
  ],
  [
    TAG.coordinates,
    (field) => field.subfields.filter(({ code }) => 'defg'.includes(code)).length === 1 && [say.coordinates],
  ],
  [
    TAG.seeInstead,
    (field, context) => {
      if (knowsRestriction(context) && valuesIn(context.body.record, TAG.type, 'r').length === 0)
        return [say.reference];
      const isTyped = isLinked(field) || /^[fxz]$/.test(subfieldOf(field, 'v')?.value ?? '');
      return !isTyped && [say.kindOfTerm({ v: context.spell.mark(field.tag, 'v') })];
    },
  ],
  [
    TAG.relatedPerson,
    (field) => {
      // A link shows the name of the other record, which was checked there.
      const surname = !isLinked(field) && subfieldOf(field, 'a')?.value;
      if (surname && has(field, 'P')) return [say.twoNames];
      return Boolean(surname && !surname.includes(',') && !has(field, 'c')) && [say.forename, 'info'];
    },
  ],
  [
    TAG.history,
    (field, { spell }) =>
      has(field, 'a') && !has(field, 'b') && [say.history({ b: spell.mark(field.tag, 'b') }), 'info'],
  ],
  [TAG.mailbox, (field, { spell }) => !has(field, 'z') && [say.mailbox({ z: spell.mark(field.tag, 'z') })]],
]);

/** A field lacks a subfield or another field that the DNB's system demands with it. */
export const incompleteField: Rule = {
  id: 'incomplete-field',
  topic: 'format',
  title: 'Zugehörige Angabe fehlt',
  severity: always('warning'),
  source: 'format',
  check(context) {
    for (const { field } of context.body.fields) {
      const fault = DEMANDS.get(field.tag)?.(field, context);
      // What is empty has its own finding.
      if (!fault || !field.subfields[0]?.value) continue;
      const [message, atMost = 'warning'] = fault;
      context.report({ field, message, atMost });
    }
  },
};
