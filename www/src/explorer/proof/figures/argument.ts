// The points that a lesson names for its figure.
import type { Explorer } from '../../../../wasm/hitseg.js';
import { useSubject } from '../../../ui/subject.ts';

export interface FigureProps {
  /** The words after its id in `show`. */
  argument: string;
  /** Whether the screen's question is answered or absent, so that nothing need be held back. */
  isSettled: boolean;
}

/** The name of the point that the argument starts with, or else of the screen's `point`. */
export function usePointName(argument: string): string {
  const { panel } = useSubject();
  return argument.trim().split(/\s+/)[0] || `p${panel.point ?? 0}`;
}

export function usePoint(argument: string): number {
  return useSubject().board.lessonPoints(usePointName(argument))[0];
}

export function namesOf(board: Explorer, points: number[]): string {
  return points.map((point: number): string => board.nameOfPoint(point)).join(' ');
}

/** The solver gives nothing for a figure that does not fit the drawing. */
export function fitting<T>(data: T | undefined): T {
  if (data !== undefined) return data;
  throw new Error('This figure does not fit the drawing. Choose another point, or a shorter line');
}
