// The lessons that ship.
import { LESSON_VERSION, type LessonFile } from './lesson.ts';
import { idsOnRoute, SHORT_ROUTE, STOPS, screensOnRoute } from './short-route.ts';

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

const onRoute: Listed[] = STOPS.flatMap(([name]) => LESSONS.filter(({ id }) => id === name));

async function loadRoute(): Promise<unknown> {
  const parts = onRoute.map(async ({ id, load }) =>
    screensOnRoute(id, (await load()) as LessonFile),
  );
  const screens = (await Promise.all(parts)).flat();
  return { version: String(LESSON_VERSION), title: SHORT_ROUTE.title, screens };
}

export const ROUTE: Listed = {
  ...SHORT_ROUTE,
  screens: onRoute.flatMap(({ id, screens }) => idsOnRoute(id, screens)),
  questions: onRoute.flatMap(({ id, questions }) => idsOnRoute(id, questions)),
  load: loadRoute,
};

/** The numbered lessons, and then the short route through them. */
export const BUILT_IN: Listed[] = [...LESSONS, ROUTE];

/** -1 for a lesson that does not ship. */
export function placeOfLesson(name: string | undefined): number {
  return BUILT_IN.findIndex(({ id }: Listed): boolean => id === name);
}

/** The name that the work on a built-in lesson is stored under. */
export function builtInVersion(id: string): string {
  return `lesson.${id}`;
}
