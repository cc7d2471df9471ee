// The lessons that ship.

interface Contents {
  title: string;
  /** Their ids, in order. */
  screens: string[];
  /** The ids of those that ask a question. */
  questions: string[];
}

export interface Listed extends Contents {
  /** Its `lesson` in the address: the file's name without its number. */
  id: string;
  /** Its file, parsed but not yet checked. */
  load: () => Promise<unknown>;
}

const outlines = import.meta.glob<Contents>('../../../lessons/*.yaml', {
  query: '?outline',
  import: 'default',
  eager: true,
});
const files = import.meta.glob<unknown>('../../../lessons/*.yaml', { import: 'default' });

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

/** The name that the work on a built-in lesson is stored under. */
export function builtInVersion(id: string): string {
  return `lesson.${id}`;
}
