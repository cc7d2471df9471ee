// Text speaks of points by their labels, which outlast edits as their numbers do not.
import { createContext } from 'preact';
import { explorer } from '../../../state/engine.ts';
import { drawing } from '../../../state/facts.ts';
import { status } from '../../../state/solving.ts';
import { runCommand } from '../commands.ts';

/** Past this many points, labels on all of them would swell the link. */
const MOST_LABELLED = 200;

/** Runs the work that labels the points. The lesson editor's also labels its other screens. */
export type Labelling = (work: () => Promise<void>) => Promise<void>;

export const LabellingContext = createContext<Labelling>((work) => work());

export function pointNames(): string[] {
  return Array.from({ length: drawing.value.points }, (_: unknown, at: number): string =>
    explorer.nameOfPoint(at),
  );
}

function isUnderstood(name: string, point: number): boolean {
  try {
    return /^[\p{L}\p{N}_']+$/u.test(name) && String(explorer.lessonPoints(name)) === `${point}`;
  } catch {
    return false;
  }
}

export function whenSettled(): Promise<void> {
  return new Promise((resolve: () => void): void => {
    const stop = status.subscribe(({ kind }: typeof status.value): void => {
      if (kind === 'solving') return;
      queueMicrotask((): void => stop());
      resolve();
    });
  });
}

async function keepNames(): Promise<void> {
  if (drawing.peek().points <= MOST_LABELLED) runCommand('keep-names');
  await whenSettled();
}

/** A name for each point that a phrase can use. The names on the canvas become labels. */
export async function labelled(points: number[], labelling: Labelling): Promise<string[]> {
  await labelling(keepNames);
  return points.map((point: number): string => {
    const name = explorer.nameOfPoint(point);
    return isUnderstood(name, point) ? name : `p${point}`;
  });
}
