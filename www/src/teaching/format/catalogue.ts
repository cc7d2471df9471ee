import type { LessonFile } from './lesson.ts';

interface Outline {
  title: string;
  /** Their ids, in order. */
  screens: string[];
}

export interface Listed extends Outline {
  /** Its `lesson` in the address: the file's name without its number. */
  id: string;
  load: () => Promise<LessonFile>;
}

const outlines = import.meta.glob<Outline>('../../../lessons/*.yaml', {
  query: '?outline',
  import: 'default',
  eager: true,
});
const files = import.meta.glob<LessonFile>('../../../lessons/*.yaml', { import: 'default' });

export const LESSONS = Object.keys(files)
  .sort()
  .map(
    (path: string): Listed => ({
      id: path.replace(/^.*\/\d+-|\.yaml$/g, ''),
      ...outlines[path],
      load: files[path],
    }),
  );

/** -1 for a lesson that does not ship. */
export function placeOfLesson(name: string | undefined): number {
  return LESSONS.findIndex(({ id }: Listed): boolean => id === name);
}
