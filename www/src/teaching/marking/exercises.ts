// What was set: a lesson, or a challenge on one drawing. Both become screens with questions.
import type { Address } from '../../address/keys.ts';
import { FIRST_EXAMPLE } from '../../state/activity.ts';
import { LIVE_NUMBER } from '../../ui/prose/parse.ts';
import { digestOf, versionOf } from '../files/identities.ts';
import { loadLesson } from '../files/names.ts';
import { challengeOutline, questionsOf } from '../files/outline.ts';
import { CHALLENGES, challengeScreen } from '../format/challenges.ts';
import { bytesOf } from '../format/drawings.ts';
import {
  type LessonFile,
  type Offers,
  offersOf,
  screenIds,
  type WholeScreen,
  wholeScreens,
} from '../format/lesson.ts';
import type { Outline, QuestionOutline } from '../format/matching.ts';
import { kindOf } from '../questions/kinds.ts';

export interface Asked extends QuestionOutline {
  /** Its screen's, from 1. */
  number: number;
  screen: WholeScreen;
}

export interface Exercise extends Outline, Offers {
  challenge?: string;
  variants: boolean;
  questions: Asked[];
  /** The earlier versions that its author shared. */
  shared: string[];
  /** What it shows of the solver's results before a question is answered. */
  disclosures: Set<string>;
}

function disclosuresOf(screen: WholeScreen): string[] {
  const { title, text, ask, step = 'problem', conceal, show } = screen;
  const words = [title, text, ask, ...(kindOf(screen)?.options?.(screen) ?? [])].join(' ');
  const shown = [...(words.match(LIVE_NUMBER) ?? []), ...(show ? [show] : [])];
  if (/^(problem|0)$/.test(step)) return shown;
  return [...shown, `${step} concealed`, ...(conceal ? [] : [step])];
}

export function ofLesson(lesson: LessonFile): Exercise {
  const [ids, screens] = [screenIds(lesson.screens), wholeScreens(lesson)];
  const asked = (outline: QuestionOutline): Asked => {
    const at = ids.indexOf(outline.id);
    // An answer can be marked on an earlier drawing, so here the shape is only the kind of answer.
    return { ...outline, shape: outline.shape.split(' ')[0], number: at + 1, screen: screens[at] };
  };
  return {
    version: versionOf(lesson),
    title: lesson.title,
    ...offersOf(lesson),
    variants: !!lesson.variants,
    questions: questionsOf(lesson).map(asked),
    shared: lesson.shared?.map(({ version }): string => version) ?? [],
    disclosures: new Set(screens.flatMap(disclosuresOf)),
  };
}

export function ofChallenge(address: Address): Exercise {
  const { data, challenge = '', example = FIRST_EXAMPLE } = address;
  const screen = { ...challengeScreen(challenge), drawing: data ? { link: data } : { example } };
  const { title, questions } = challengeOutline(challenge, bytesOf(screen.drawing)) as Outline;
  // Where the student draws, every drawing is the same exercise.
  const drawing = CHALLENGES.get(challenge)?.fixes ? questions[0].drawing : 0;
  const offers = offersOf(address);
  return {
    version: digestOf([challenge, drawing, offers]),
    title: title || screen.title,
    challenge,
    ...offers,
    variants: false,
    questions: [{ ...questions[0], drawing, uid: challenge, number: 1, screen }],
    shared: [],
    disclosures: new Set(),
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

export function nameOf({ title, challenge }: Exercise): string {
  const kind = challenge && CHALLENGES.get(challenge)?.title;
  return kind && kind !== title ? `${title}: ${kind}` : title || 'Untitled lesson';
}

/** "question 2", "questions 2, 4". */
export function numbered(questions: Asked[]): string {
  const numbers = questions.map(({ number }: Asked): number => number).join(', ');
  return `question${questions.length > 1 ? 's' : ''} ${numbers}`;
}
