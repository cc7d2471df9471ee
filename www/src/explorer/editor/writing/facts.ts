// The solver's numbers, for an author to choose from.
import type { Request } from './Pointing.tsx';

export interface Fact {
  title: string;
  /** An expression, in which # stands for the points that are pointed at. */
  expression: string;
  isMany?: boolean;
}

export const FACTS: Fact[] = [
  { title: "The LP's value", expression: 'lp' },
  { title: 'The optimum', expression: 'opt' },
  { title: 'The cost of this run', expression: 'cost' },
  { title: 'The expected cost', expression: 'expected' },
  { title: 'The cost of Phase I', expression: 'weight(picks)' },
  { title: 'The cost of the repairs', expression: 'weight(repairs)' },
  { title: 'The ratio OPT / LP', expression: 'opt / lp' },
  { title: 'The approximation ratio', expression: 'factor' },
  { title: 'The number of points', expression: 'points' },
  { title: 'The number of segments', expression: 'segments' },
  { title: 'The weight of some points…', expression: 'weight(#)', isMany: true },
  { title: 'The mass of some points…', expression: 'mass(#)', isMany: true },
  { title: 'How many of some points are picked…', expression: 'picked(#)', isMany: true },
  { title: "The shift of a point's row…", expression: 'shift(#)' },
  { title: "The mass of a point's block…", expression: 'mass(block #)' },
  { title: "The cost of a block's repair…", expression: 'weight(repairs #)' },
  { title: "The probability that a point's block is heavy…", expression: 'heavy(#)' },
];

/** Gives `use` the fact's expression, after asking for its points if it has any. */
export function chooseFact(
  { expression, isMany }: Fact,
  ask: (request: Request) => void,
  use: (expression: string) => void,
): void {
  const prompt = isMany ? 'Click the points on the drawing.' : 'Click the point on the drawing.';
  const fill = (names: string[]): void => use(expression.replace('#', names.join(' ')));
  if (expression.includes('#')) ask({ prompt, isMany, use: fill });
  else use(expression);
}
