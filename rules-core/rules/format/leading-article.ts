import { always, messages, newValue, type Rule } from '../../engine/rule.ts';
import { hasFilingMarks, markNonFiling } from '../../record/filing.ts';

const say = messages({
  unmarked: `Der Name beginnt mit „{article}“. Ist das ein Artikel, markieren Sie ihn, damit er beim Sortieren
    übergangen wird.`,
});

/** The preferred name starts with an article that is not marked as non-filing. */
export const leadingArticle: Rule = {
  id: 'leading-article',
  topic: 'format',
  title: 'Artikel am Anfang nicht markiert',
  severity: always('info'),
  source: 'format',
  today: { page: 'namen', anchor: 'artikel-sortierung' },
  check({ body: { name }, report }) {
    const subfield = name?.parts[0];
    const article = subfield && /^(?:The|Der|Die|Das)\s+(?=\S)/.exec(subfield.value)?.[0];
    if (!subfield || !article || hasFilingMarks(subfield.value)) return;
    const value = markNonFiling(article, subfield.value.slice(article.length));
    report({
      field: name.field,
      at: { from: subfield.valueFrom, to: subfield.valueFrom + article.trimEnd().length },
      message: say.unmarked({ article: article.trimEnd() }),
      fixes: () => [newValue(subfield, value, { title: 'Artikel markieren' })],
    });
  },
};
