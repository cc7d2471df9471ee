// What a lesson's figure is about.

import { panel } from '../../../state/activity.ts';
import { explorer } from '../../../state/engine.ts';

export interface FigureProps {
  /** The words after its id in `show`. */
  argument: string;
  /** Whether the screen's question is answered or absent, so that nothing need be held back. */
  isSettled: boolean;
}

/** The name of the point that the argument starts with, or else of the screen's `point`. */
export function subjectOf(argument: string): string {
  return argument.trim().split(/\s+/)[0] || `p${panel.peek().point ?? 0}`;
}

export function pointsOf(phrase: string): number[] {
  return [...explorer.lessonPoints(phrase)];
}

export function pointOf(argument: string): number {
  return pointsOf(subjectOf(argument))[0];
}

export function namesOf(points: number[]): string {
  return points.map((point: number): string => explorer.nameOfPoint(point)).join(' ');
}

/** The solver gives nothing for a figure that does not fit the drawing. */
export function fitting<T>(data: T | undefined): T {
  if (data !== undefined) return data;
  throw new Error('This figure does not fit the drawing. Choose another point, or a shorter line');
}
