import type { MDXInstance } from 'astro';
import type { z } from 'astro/zod';
import { href } from '../../components/site/paths.ts';
import { refusal } from '../build/refuse.ts';
import { entries, flag, text } from '../schema.ts';

const noticeSchema = entries({
  title: text('der Titel, der am Fuß jeder Seite steht'),
  published: flag.default(true),
  link: text('die Adresse')
    .regex(/^(https?:\/\/|mailto:)\S+$/, { error: 'Die Adresse beginnt mit https:// oder mailto:.' })
    .optional(),
});

type NoticeFile = MDXInstance<Record<string, unknown>>;

/** What the site's operator has to say, such as an imprint: a page of its own, or a link to one elsewhere. */
export interface Notice extends z.infer<typeof noticeSchema> {
  name: string;
  url: string;
  file: NoticeFile;
}

function readNotice([path, file]: [string, NoticeFile]): Notice {
  const { data, error } = noticeSchema.safeParse(file.frontmatter);
  if (error)
    throw refusal(error.issues.map((issue) => `${[path.slice(1), ...issue.path].join(', ')}: ${issue.message}`));
  const name = path.replace(/^.*\/|\.mdx$/g, '');
  return { ...data, name, url: data.link ?? href(`/hinweise/${name}/`), file };
}

// No content collection, since that would warn of a folder that an operator has emptied.
const files = import.meta.glob<NoticeFile>('/content/notices/*.mdx', { eager: true });

export function getNotices(): Notice[] {
  return Object.entries(files)
    .map(readNotice)
    .filter(({ published }) => published);
}
