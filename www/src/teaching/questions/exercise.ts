// A challenge that is set as an exercise: what its author offers, and the student's answer.
import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { origin } from '../../state/actions.ts';
import { params } from '../../state/params.ts';
import { answerTo } from '../format/answers.ts';
import { changeAnswer, work } from '../format/work.ts';

/** A challenge is kept as the one screen of a lesson would be. */
export const CHALLENGE_SCREEN = '1';

export const offersHints = computed((): boolean => params.value.hints !== 'no');
export const offersSolutions = computed((): boolean => params.value.solutions !== 'no');
/** Whether somebody else's link brought the drawing and its challenge. */
export const isExercise = computed(
  (): boolean => origin.value.kind === 'link' || !offersHints.value || !offersSolutions.value,
);

/** The answer travels in the address, so it may be anything: check it against the drawing. */
export function useChallengeAnswer(): [number[], (answer: number[]) => void] {
  const { value } = answerTo(work.value, CHALLENGE_SCREEN);
  return [
    useMemo((): number[] => value?.map(Number).filter(Number.isFinite) ?? [], [String(value)]),
    (answer: number[]): void => changeAnswer(CHALLENGE_SCREEN, { value: answer }),
  ];
}

/** Call when the student asks for the solution; the lecturer's table tells of it. */
export function notePeek(): void {
  changeAnswer(CHALLENGE_SCREEN, { peeked: true });
}

/** Those of the numbers that are points of a drawing, each once. */
export function pointsAmong(numbers: number[], points: number): number[] {
  const isPoint = (at: number): boolean => Number.isInteger(at) && at >= 0 && at < points;
  return [...new Set(numbers.filter(isPoint))];
}
