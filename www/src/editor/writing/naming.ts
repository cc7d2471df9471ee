// Text speaks of points by their labels, which outlast edits as their numbers do not.
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { status } from '../../state/solving.ts';
import { setField } from '../commands.ts';

/** Not e, p or x, which the formulas use. */
const LETTERS = [...'abcdfghijkmnqrstuvwyz'];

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

/** A name for each point that a phrase can use. A point that has no label is given a letter. */
export async function labelled(points: number[]): Promise<string[]> {
  const taken = pointNames();
  const names = points.map((point: number): string =>
    isUnderstood(taken[point], point) ? taken[point] : `p${point}`,
  );
  for (const [at, index] of points.entries()) {
    const free = LETTERS.find((letter: string): boolean => !taken.includes(letter));
    if (taken[index] !== `p${index}` || !free) continue;
    if (setField('label', free, { kind: 'point', index })) names[at] = taken[index] = free;
  }
  await whenSettled();
  return names;
}
