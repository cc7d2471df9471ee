// What a lesson can call for by name, beyond its own text.
import type { ComponentType } from 'preact';
import { PARTS } from '../analysis/parts.tsx';
import { ConstructionPanel } from '../gallery/ConstructionPanel.tsx';

export interface FigureProps {
  /** What follows the id in `show`. */
  argument: string;
  /** True too if the screen has no question. */
  isSettled: boolean;
}

export interface Figure {
  title: string;
  Content: ComponentType<FigureProps>;
}

/** By the first word of `show`. */
export const FIGURES: Record<string, Figure> = {
  ...(PARTS as Record<string, Figure>),
  construction: { title: 'The construction', Content: ConstructionPanel as Figure['Content'] },
};

export interface OwnAnswerProps {
  /** What the task's verdict is given. It may come from a stranger's link. */
  answer: number[];
  setAnswer: (answer: number[]) => void;
  /** False: the student goes on with no verdicts. */
  hints: boolean;
  solutions: boolean;
}

/** Tasks that are answered in a component of their own, by the first word of `task`. */
export const OWN_ANSWERS: Record<string, ComponentType<OwnAnswerProps>> = {};

export interface Handout {
  title: string;
  /** A built-in lesson's id, and one of its screens'. */
  screens: [string, string][];
}

/** By their `handout` in the address, where a built-in lesson's id also works. */
export const HANDOUTS: Record<string, Handout> = {};
