import { getCourses } from '../../courses/collection.ts';

export async function GET(): Promise<Response> {
  return Response.json(await getCourses());
}
