import { always, type Rule } from '../../engine/rule.ts';

/** Reports what the reader could not make sense of. */
export const syntax: Rule = {
  id: 'syntax',
  topic: 'format',
  title: 'Zeile nicht lesbar',
  severity: always('error'),
  source: 'format',
  seesUnread: true,
  check({ body: { record }, report }) {
    // Problems and fields are both in the order of the text.
    let index = 0;
    for (const problem of record.problems) {
      while ((record.written[index]?.to ?? Number.POSITIVE_INFINITY) < problem.from) index += 1;
      const field = record.written[index];
      const own = field && field.from <= problem.from ? field : undefined;
      report({ field: own, at: problem, message: problem.message, misreads: true });
    }
  },
};
