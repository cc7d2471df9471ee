import type { LessonFile } from './format.ts';

export interface Listed {
  /** Its `lesson` in the address: the file's name without its number. */
  id: string;
  title: string;
  load: () => Promise<LessonFile>;
}

const titles = import.meta.glob<string>('../../lessons/*.yaml', {
  query: '?title',
  import: 'default',
  eager: true,
});
const files = import.meta.glob<LessonFile>('../../lessons/*.yaml', { import: 'default' });

export const LESSONS = Object.keys(files)
  .sort()
  .map(
    (path: string): Listed => ({
      id: path.replace(/^.*\/\d+-|\.yaml$/g, ''),
      title: titles[path],
      load: files[path],
    }),
  );
