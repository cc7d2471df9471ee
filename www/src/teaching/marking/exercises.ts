// What was set: a lesson, or a challenge on one drawing. Both become screens with questions.
import { Explorer, encodeLink, fingerprints } from '../../../wasm/hitseg.js';
import type { Address } from '../../address/keys.ts';
import { FIRST_EXAMPLE } from '../../state/activity.ts';
import { loadLesson } from '../files/names.ts';
import { CHALLENGE_SCREEN, CHALLENGES, challengeScreen } from '../format/challenges.ts';
import { bytesOf } from '../format/drawings.ts';
import {
  type LessonFile,
  offersOf,
  screenIds,
  type WholeScreen,
  wholeScreens,
} from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';

export interface Asked {
  /** What its answer is kept under. */
  id: string;
  /** Its screen's, from 1. */
  number: number;
  screen: WholeScreen;
  /** The same for two questions that have the same right answers on the same drawing. */
  identity: string;
}

export interface Exercise {
  title: string;
  challenge?: string;
  hints: boolean;
  solutions: boolean;
  questions: Asked[];
  /** All that a student reads and sees, but for the drawings that are asked about. */
  wording: string;
}

export function ofLesson(lesson: LessonFile): Exercise {
  const [ids, screens] = [screenIds(lesson.screens), wholeScreens(lesson)];
  const drawn = screens.map(({ drawing }: WholeScreen): unknown => encodeLink(bytesOf(drawing)));
  const questions = screens.flatMap((screen: WholeScreen, at: number): Asked[] => {
    const { task, number, until, slide } = screen;
    const choices = screen.choices?.map(({ say, correct, when }) => [say, correct, when]);
    const identity = JSON.stringify([drawn[at], task, number, choices, until, until && slide]);
    return hasQuestion(screen) ? [{ id: ids[at], number: at + 1, screen, identity }] : [];
  });
  const words = screens.map((screen: WholeScreen, at: number): unknown =>
    Object.entries({ ...screen, drawing: drawn[at] }).sort(),
  );
  return {
    title: lesson.title,
    ...offersOf(lesson),
    questions,
    wording: JSON.stringify([lesson.title, words]),
  };
}

export function ofChallenge(address: Address): Exercise {
  const { data, challenge = '', example = FIRST_EXAMPLE } = address;
  const screen = { ...challengeScreen(challenge), drawing: data ? { link: data } : { example } };
  const bytes = bytesOf(screen.drawing);
  const board = new Explorer();
  board.open(bytes);
  const { title, notes } = board.drawingSummary();
  board.free();
  const fixes = CHALLENGES.get(challenge)?.fixes;
  const identity = `${challenge} ${fixes && fingerprints(bytes)[fixes]}`;
  return {
    title: title || screen.title,
    challenge,
    ...offersOf(address),
    questions: [{ id: CHALLENGE_SCREEN, number: 1, screen, identity }],
    wording: fixes ? JSON.stringify([title, notes]) : '',
  };
}

/** `known` spares unpacking a lesson for every student. */
export async function exerciseAt(
  address: Address,
  known: Map<string, Exercise>,
): Promise<Exercise> {
  const { lesson } = address;
  if (!lesson) return ofChallenge(address);
  const exercise = known.get(lesson) ?? ofLesson(await loadLesson(lesson));
  known.set(lesson, exercise);
  return exercise;
}

/** For each of the original's questions, the copy's that is the same one. */
export function counterparts(original: Exercise, copy: Exercise): (Asked | undefined)[] {
  const left = [...copy.questions];
  return original.questions.map(({ identity }: Asked): Asked | undefined => {
    const at = left.findIndex((other: Asked): boolean => other.identity === identity);
    return at < 0 ? undefined : left.splice(at, 1)[0];
  });
}

/** Of another kind, or with neither its title nor any question: no altered copy of the original. */
export function isAnother(original: Exercise, copy: Exercise): boolean {
  if (original.challenge || copy.challenge) return original.challenge !== copy.challenge;
  return original.title !== copy.title && !counterparts(original, copy).some(Boolean);
}

export function nameOf({ title, challenge }: Exercise): string {
  const kind = challenge && CHALLENGES.get(challenge)?.title;
  return kind && kind !== title ? `${title}: ${kind}` : title;
}

/** How a student's copy differs from the original, in words. */
export function alterations(original: Exercise, copy: Exercise): string[] {
  const found = counterparts(original, copy);
  const lost = original.questions.filter((_: Asked, at: number): boolean => !found[at]);
  const numbers = lost.map(({ number }: Asked): number => number).join(', ');
  const where = original.challenge ? '' : ` on screen${lost.length > 1 ? 's' : ''} ${numbers}`;
  return [
    lost.length > 0 && `another drawing or question${where}`,
    lost.length === 0 && copy.wording !== original.wording && 'other words or pictures',
    copy.hints && !original.hints && 'hints switched on',
    copy.solutions && !original.solutions && 'solution switched on',
  ].filter((words: string | false): words is string => !!words);
}
