// A challenge is a lesson of one screen, whose task is the challenge's id.
import type { Fingerprints } from '../../../wasm/hitseg.js';
import type { Screen } from './lesson.ts';

export interface Challenge {
  title: string;
  /** How much of the drawing is the exercise. The rest is the student's to change. */
  fixes?: keyof Fingerprints;
}

/** By their `challenge` in the address. */
export const CHALLENGES: ReadonlyMap<string, Challenge> = new Map([
  ['steps', { title: 'Run the algorithm by hand', fixes: 'shifts' }],
  ['hand', { title: 'Beat the algorithm by hand', fixes: 'weights' }],
  ['worst', { title: 'Find the worst shifts', fixes: 'masses' }],
  ['gap', { title: 'Draw a wider gap than 5/4' }],
]);

/** The id of its one screen. */
export const CHALLENGE_SCREEN = '1';

/** It has no drawing of its own, since that is the open one. */
export function challengeScreen(id: string): Screen {
  const challenge = CHALLENGES.get(id);
  if (!challenge) throw new Error('it holds no exercise');
  return { title: challenge.title, task: id };
}
