// Text speaks of points by their labels, which outlast edits as their numbers do not.
import { signal } from '@preact/signals';
import { explorer } from '../../../state/engine.ts';
import { drawing } from '../../../state/facts.ts';
import { status } from '../../../state/solving.ts';
import { runCommand } from '../commands.ts';

/** Past this many points, labels on all of them would swell the link. */
const MOST_LABELLED = 200;

type Work = () => Promise<void>;

/** Runs the labelling. The lesson editor's puts the labels on every screen with this drawing. */
export const labelling = signal<((work: Work) => Promise<void>) | undefined>(undefined);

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
export async function labelled(points: number[]): Promise<string[]> {
  await (labelling.peek()?.(keepNames) ?? keepNames());
  return points.map((point: number): string => {
    const name = explorer.nameOfPoint(point);
    return isUnderstood(name, point) ? name : `p${point}`;
  });
}
