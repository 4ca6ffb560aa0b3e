import { type Decoded, decodeLink, type Encoded, encodeLink, type LinkFormat } from '../share/link.ts';
import { type Course, MOST_STEPS, parseCourse } from './course.ts';

/** For /kurs/. */
export const COURSE_LINK: LinkFormat<Course> = { name: 'kurs', version: 1, parse: parseCourse };

export async function encodeCourse(course: Course): Promise<Encoded> {
  if (course.steps.length > MOST_STEPS)
    return { status: 'refused', message: `Ein Kurs hat höchstens ${MOST_STEPS} Schritte. Entfernen Sie die übrigen.` };
  const link = await encodeLink(COURSE_LINK, course);
  const message =
    'Der Kurs ist zu lang für einen Link. ' +
    'Kürzen Sie Ihre Notizen und eigenen Übungen, oder geben Sie ihn als Paket weiter.';
  return link.status === 'ok' ? link : { status: 'refused', message };
}

export async function decodeCourse(hash: string): Promise<Decoded<Course>> {
  const link = await decodeLink(COURSE_LINK, hash);
  if (link.status !== 'ok' || link.value.steps.length <= MOST_STEPS) return link;
  const message = `Der Link ist zu groß: Er hat ${link.value.steps.length} Schritte, möglich sind ${MOST_STEPS}.`;
  return { status: 'refused', message };
}
