import { always, messages, newValue, ofKind, type Rule, type RuleContext } from '../../engine/rule.ts';
import { holdsBodyName } from '../../format/fields.ts';
import {
  filingPart,
  hasFilingMarks,
  markNonFiling,
  readAngleMarks,
  readAtMark,
  withoutFilingMarks,
  writeAtMark,
} from '../../record/filing.ts';
import type { Field, Subfield } from '../../record/model.ts';
import { ARTICLES } from '../../vocabulary/name-words.ts';

const say = messages({
  misplaced: 'Das @ steht nach dem Leerzeichen und unmittelbar vor dem ersten Wort, das zählt: Das @Kabinett.',
  anglesInPica: `Mit << und >> markieren Aleph und Alma, was nicht sortiert wird. In PICA steht ein @ vor dem ersten
    Wort, das zählt: Das @Kabinett.`,
  atInMarc: `Mit @ markiert PICA das erste Wort, nach dem sortiert wird. Hier steht, was nicht zählt, zwischen << und
    >>: <<Das>> Kabinett.`,
  second: 'Der Name hat schon ein Nichtsortierzeichen; ein zweites ist nicht vorgesehen. Entfernen Sie eines.',
  first: 'Vor dem @ steht kein Wort. Entfernen Sie es, wenn es nicht zum Namen gehört.',
});

/** An @ after one short word. Anywhere else it is more likely part of the name. */
const AT_AFTER_ARTICLE = /^\p{L}{1,5}[ '’-]@[\p{Lu}\d]/u;

const hasAngleMarks = ({ writtenValue }: Subfield): boolean => hasFilingMarks(readAngleMarks(writtenValue));

/** Around other words, the brackets may be quotation marks. */
const marksArticle = ({ value }: Subfield): boolean =>
  ARTICLES.has(withoutFilingMarks(value).slice(0, -filingPart(value).length).trim().toLowerCase());

/** `Die@ Mühle` and `Die @ Mühle`, in which the @ is read as a letter. */
const AT_BESIDE_ARTICLE = /^(The|Der|Die|Das)(?:\s?@\s+|@)(?=\S)/;

function checkPlace({ report }: RuleContext, field: Field, subfield: Subfield): void {
  const [start, article] = AT_BESIDE_ARTICLE.exec(subfield.value) ?? [];
  if (!start || !article) return;
  const value = markNonFiling(`${article} `, subfield.value.slice(start.length));
  report({
    field,
    subfield,
    misreads: true,
    message: say.misplaced,
    fixes: () => [newValue(subfield, value, { title: 'Das @ versetzen' })],
  });
}

/** After the words that do not file: an @ that starts a word, or a further pair of marks. */
const SECOND_MARK = /(?<=\u009c(?:[^\u009c]{0,300}\s)?)@(?=\S)|(?<=\u009c.{0,300})\u0098([^\u009c]{0,300})\u009c/g;

/** Reports a mark that is one too many, and says whether there was one. */
function checkSurplus({ report }: RuleContext, field: Field, subfield: Subfield): boolean {
  const isFirst = /^@\p{Lu}\p{Ll}/u.test(subfield.value);
  const value = isFirst ? subfield.value.slice(1) : subfield.value.replace(SECOND_MARK, '$1');
  if (value === subfield.value || !holdsBodyName(field.tag)) return false;
  report({
    field,
    subfield,
    ...(isFirst && { atMost: 'info' }),
    message: isFirst ? say.first : say.second,
    fixes: () => [newValue(subfield, value, { title: 'Überzähliges Zeichen entfernen' })],
  });
  return true;
}

/** Words that do not file are marked as another notation does it, or a mark is out of place. */
export const filingMark: Rule = {
  id: 'filing-mark',
  topic: 'format',
  title: 'Nichtsortierzeichen falsch gesetzt',
  severity: always('warning'),
  source: 'format',
  today: { page: 'namen', anchor: 'artikel-sortierung' },
  safeFix: 'wenn in PICA ein Artikel zwischen << und >> steht',
  visits: ofKind('name'),
  matching: /[@<\u0098\u009c]/,
  checkValue(context, { field, subfield }) {
    const { dialect, report } = context;
    const usesAt = dialect.filingMark === '@';

    if (checkSurplus(context, field, subfield)) return;
    if (usesAt) checkPlace(context, field, subfield);
    if (!(usesAt ? hasAngleMarks(subfield) : subfield.code === 'a' && AT_AFTER_ARTICLE.test(subfield.value))) return;
    const value = usesAt ? readAngleMarks(subfield.value) : readAtMark(subfield.value);
    report({
      field,
      subfield,
      misreads: true,
      message: usesAt ? say.anglesInPica : say.atInMarc,
      // PICA can mark only the start of a name, and an @ may belong to the name.
      fixes: () =>
        usesAt && hasFilingMarks(writeAtMark(value))
          ? []
          : [
              newValue(subfield, value, {
                title: 'Nichtsortierzeichen umschreiben',
                safe: usesAt && marksArticle(subfield),
              }),
            ],
    });
  },
};
