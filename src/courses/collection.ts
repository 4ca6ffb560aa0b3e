import { getCollection } from 'astro:content';
import { parseCourse } from '../../components/course/course.ts';
import { encodeCourse } from '../../components/course/course-link.ts';
import { keyOf } from '../../components/course/player/run-text.ts';
import type { ReadyMade } from '../../components/course/ready-made.ts';
import { readAddress } from '../../components/course/step-address.ts';
import { extentOf } from '../../components/course/wording.ts';
import { courseHref } from '../../components/site/addresses.ts';
import { courseFile } from './verify.ts';

export interface CourseCard extends ReadyMade {
  id: string;
  description: string;
  extent: string;
}

/** The lessons and the other ready-made courses, each in their order. */
export async function getCourses(): Promise<CourseCard[]> {
  const entries = (await getCollection('courses')).sort((a, b) => a.data.order - b.data.order);
  const lessons = entries.filter(({ data }) => data.lesson);
  return Promise.all(
    entries.map(async (entry) => {
      const { id, data } = entry;
      const course = parseCourse(data);
      const link = await encodeCourse(course);
      if (link.status !== 'ok') throw new Error(`${courseFile(id)}: Der Kurs ist zu lang für einen Link.`);
      return {
        id,
        key: keyOf(course),
        title: data.title,
        description: data.description,
        href: courseHref(link.fragment),
        lesson: data.lesson ? lessons.indexOf(entry) + 1 : undefined,
        kinds: data.steps.map(({ address = '' }) =>
          readAddress(address)?.kind === 'exercise' ? 'exercise' : 'section',
        ),
        extent: extentOf(data.steps),
      };
    }),
  );
}
