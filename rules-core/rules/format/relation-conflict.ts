import { type Body, hasCode } from '../../engine/body.ts';
import { always, messages, type Rule, type RuleContext } from '../../engine/rule.ts';
import { LINK, SUB } from '../../format/subfields.ts';
import { isPlaceholder } from '../../record/gnd-number.ts';
import { type Field, subfieldOf } from '../../record/model.ts';
import { displayName, looseKey } from '../../record/names.ts';
import { periodsOfExistence } from './periods.ts';

const say = messages({
  bothWays: `„{name}“ ist hier Vorgänger und Nachfolger zugleich. Das stimmt nur für einen zeitweisen Namen, auf den der
    andere Datensatz mit nazw verweist.`,
  oneNumber: 'Dieselbe Nummer verknüpft auch mit „{name}“. Prüfen Sie, zu welchem Namen sie gehört.',
});

/** More relations than this are not compared with each other. */
const MOST_RELATIONS = 200;

function numberOf(field: Field): string | undefined {
  const number = (subfieldOf(field, LINK.idn) ?? subfieldOf(field, LINK.gnd))?.value;
  return number && !isPlaceholder(number) ? number : undefined;
}

/** The record of a temporary name has an end. One that is in the GND already may leave its times out. */
function mayBeTemporary(body: Body): boolean {
  const life = periodsOfExistence(body);
  return life.length > 0 ? !life.some(({ isOpen }) => isOpen) : body.id !== undefined;
}

function checkBothWays({ body, report }: RuleContext): void {
  if (!body.relations.some((field) => hasCode(field, 'vorg'))) return;
  for (const field of body.relations) {
    if (!hasCode(field, 'nach')) continue;
    const [number, name] = [numberOf(field), looseKey(field.subfields)];
    const isSame = (other: Field): boolean =>
      number && numberOf(other) ? number === numberOf(other) : name !== '' && name === looseKey(other.subfields);
    const has = (code: string): boolean => body.relations.some((other) => hasCode(other, code) && isSame(other));
    if (has('vorg') && !has('nazw') && !mayBeTemporary(body))
      report({ field, atMost: 'info', message: say.bothWays({ name: displayName(field) }) });
  }
}

function checkNumbers({ body: { relations }, report }: RuleContext): void {
  const numbers = relations.map(numberOf);
  for (const [at, field] of relations.entries()) {
    const first = numbers[at] && relations[numbers.indexOf(numbers[at])];
    if (!first || first === field) continue;
    const areNamed = subfieldOf(first, SUB.main.code)?.value && subfieldOf(field, SUB.main.code)?.value;
    if (areNamed && looseKey(first.subfields) !== looseKey(field.subfields))
      report({ field, message: say.oneNumber({ name: displayName(first) }) });
  }
}

/** Two relations of a record cannot both be true. */
export const relationConflict: Rule = {
  id: 'relation-conflict',
  topic: 'format',
  title: 'Beziehungen widersprechen sich',
  severity: always('warning'),
  source: { guideline: 'codes', anchor: 'nazw-beziehung' },
  today: { page: 'codes', anchor: 'nazw' },
  check(context) {
    const { length } = context.body.relations;
    if (length < 2 || length > MOST_RELATIONS) return;
    checkBothWays(context);
    checkNumbers(context);
  },
};
