import { always, messages, newValue, ofKind, type Rule, type RuleContext } from '../../engine/rule.ts';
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

/** Words that do not file are marked as another notation does it, or PICA's mark is out of place. */
export const filingMark: Rule = {
  id: 'filing-mark',
  topic: 'format',
  title: 'Nichtsortierzeichen einer anderen Notation',
  severity: always('warning'),
  source: 'format',
  today: { page: 'namen', anchor: 'artikel-sortierung' },
  safeFix: 'wenn in PICA ein Artikel zwischen << und >> steht',
  visits: ofKind('name'),
  matching: /[@<\u0098\u009c]/,
  checkValue(context, { field, subfield }) {
    const { dialect, report } = context;
    const usesAt = dialect.filingMark === '@';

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
