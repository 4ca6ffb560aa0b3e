import { parseHTML } from 'linkedom';
import { stepAt } from '../../components/course/content.ts';
import { isNote } from '../../components/course/course.ts';
import { decodeCourse } from '../../components/course/course-link.ts';
import { EXPLAINED } from '../../components/course/step-address.ts';
import type { Library } from './library.ts';

export const courseFile = (id: string): string => `content/courses/${id}.yaml`;

/** Opens each ready-made course that a page links to, and names the steps that lead nowhere or stand twice. */
export async function findCourseProblems(html: string, { pages }: Pick<Library, 'pages'>): Promise<string[]> {
  const problems: string[] = [];
  for (const link of parseHTML(html).document.querySelectorAll('a[data-course]')) {
    const file = courseFile(link.getAttribute('data-course') ?? '');
    const course = await decodeCourse(link.getAttribute('href')?.split('#')[1] ?? '');
    if (course.status !== 'ok') {
      problems.push(`${file}: Der Link zu diesem Kurs lässt sich nicht öffnen.`);
      continue;
    }
    const seen = new Set<string>();
    course.value.steps.forEach((step, at) => {
      if (isNote(step)) return;
      const [path = '', anchor = ''] = step.address.split('#');
      const page = pages.get(path);
      const place = `${file}, Schritt ${at + 1}: „${step.address}“`;
      if (!page || !stepAt(page, anchor === EXPLAINED && path.startsWith('/beispiele/') ? '' : anchor))
        problems.push(`${place} ist kein Abschnitt, kein Beispiel, keine Übung und keine Hilfe.`);
      else if (seen.has(step.address)) problems.push(`${place} steht schon weiter oben im Kurs.`);
      seen.add(step.address);
    });
  }
  return problems;
}
