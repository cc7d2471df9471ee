// The shortest way to a whole proof: chosen screens of the lessons that ship, as one lesson.
import { type LessonFile, type Screen, screenIds, wholeScreens } from './lesson.ts';

export const SHORT_ROUTE: Record<'id' | 'title', string> = {
  id: 'short-route',
  title: 'The short route to a proof',
};

/** By lesson, the ids of the screens to take. Without a list, all are taken. */
export const STOPS: [string, string[]?][] = [
  ['problem', ['1', '2', 'approximation']],
  ['lp', ['integer-program', '2', 'floor']],
  ['lattice', ['1', '2', '4', '5', 'wrap', 'due', '6']],
  ['blocks', ['1', '2', '3']],
  ['rain'],
];

/** What the route calls those of a lesson's screens that it takes. */
export function idsOnRoute(lesson: string, screens: string[]): string[] {
  const stop = STOPS.find(([id]) => id === lesson);
  const taken = stop ? screens.filter((screen) => stop[1]?.includes(screen) ?? true) : [];
  return taken.map((screen) => `${lesson}-${screen}`);
}

export function screensOnRoute(lesson: string, file: LessonFile): Screen[] {
  const ids = screenIds(file.screens);
  const taken = wholeScreens(file).flatMap((screen, at) =>
    idsOnRoute(lesson, [ids[at]]).map((id) => ({ ...screen, id })),
  );
  // A drawing that stays is not opened again.
  return taken.map(({ drawing, ...screen }, at) =>
    drawing === taken[at - 1]?.drawing ? screen : { ...screen, drawing },
  );
}
