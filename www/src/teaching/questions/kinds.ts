// Every kind of question. To add one, write its module and give it a row here.
import type { Screen } from '../format/lesson.ts';
import { choices } from './choices.tsx';
import { gap } from './gap.tsx';
import { hand } from './hand.tsx';
import type { QuestionKind } from './kind.ts';
import { number } from './number.tsx';
import { steps } from './steps/steps.tsx';
import { task } from './task.tsx';
import { until } from './until.tsx';
import { worst } from './worst.tsx';

export const KINDS: QuestionKind[] = [task, number, choices, steps, until, hand, worst, gap];

/** A screen has at most one of these. */
export const QUESTION_KEYS: (keyof Screen)[] = [...new Set(KINDS.map(({ key }) => key))];

/** The keys that the kinds add to a screen. */
export const KEYS_OF_KINDS: Required<NonNullable<QuestionKind['keys']>> = Object.assign(
  {},
  ...KINDS.map(({ keys }) => keys),
);

export function kindOf(screen: Screen): QuestionKind | undefined {
  const asked = KINDS.filter(({ key }) => screen[key] !== undefined);
  return asked.find(({ task }) => task && task === screen.task?.trim()) ?? asked[0];
}

export function hasQuestion(screen: Screen): boolean {
  return kindOf(screen) !== undefined;
}
