// Marks every answer afresh, on the original's drawing. A link holds no mark, and none is read.
import type { Explorer } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { Cancelled } from '../../worker/lane.ts';
import { type Answer, answerTo, isBlank, type Value } from '../format/answers.ts';
import type { Screen } from '../format/lesson.ts';
import type { Question } from '../questions/kind.ts';
import { kindOf } from '../questions/kinds.ts';
import type { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { faultInWords, prepare } from '../screens/preparing.ts';
import {
  type Asked,
  alterations,
  counterparts,
  type Exercise,
  isAnother,
  nameOf,
} from './exercises.ts';
import type { Submission } from './submissions.ts';

export interface Cell {
  standing: 'right' | 'partly' | 'wrong' | 'blank' | 'altered';
  /** From 0 to 1. */
  score: number;
  /** The answer, in words. */
  words: string;
}

export interface Row extends Submission {
  cells: Cell[];
  score: number;
  /** What the lecturer should look at. */
  flags: string[];
  isAltered: boolean;
}

/** A submission while it is marked. Each list follows the original's questions. */
interface Script {
  submission: Submission;
  copies: (Asked | undefined)[];
  answers: Answer[];
  cells: Cell[];
}

/** A student's answer, and their own copy of the question. */
type Marker = (value: Value | undefined, copy: Asked) => Promise<Cell>;

const LONGEST_WORDS = 300;
const BLANK: Cell = { standing: 'blank', score: 0, words: '' };
const ALTERED: Cell = { standing: 'altered', score: 0, words: '' };

function cellOf(question: Question, value: Value): Cell {
  const { score } = question.judge(value);
  const standing = score === 1 ? 'right' : score > 0 ? 'partly' : 'wrong';
  return { standing, score, words: question.inWords(value).slice(0, LONGEST_WORDS) };
}

function questionOn(board: Explorer, screen: Screen): Question {
  const { question, faults } = prepare(board, screen);
  if (!question) throw new Error(faultInWords(faults[0]));
  if (question.obstacleToMarking) throw new Error(question.obstacleToMarking);
  return question;
}

function markerFor({ screen }: Asked, board: Explorer, solver: OffscreenSolver): Marker {
  const question = questionOn(board, screen);
  const { answerOn, drawingIn } = kindOf(screen) ?? {};
  return async (given: Value | undefined, copy: Asked): Promise<Cell> => {
    try {
      const value =
        given ?? (answerOn && (await solver.use(copy.screen.drawing, { title: '' }, answerOn)));
      if (!value || isBlank(value)) return BLANK;
      if (!drawingIn) return cellOf(question, value);
      return await solver.use(drawingIn(value), screen, (own) =>
        cellOf(questionOn(own, screen), value),
      );
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      return { standing: 'wrong', score: 0, words: causeOf(error).slice(0, LONGEST_WORDS) };
    }
  };
}

function flagsOf(
  original: Exercise,
  own: Submission,
  all: Submission[],
  answers: Answer[],
): string[] {
  if (!own.handed) return [own.failure ?? ''];
  const altered = alterations(original, own.handed.exercise);
  const peeked = original.questions.filter((_: Asked, at: number): unknown => answers[at].peeked);
  const numbers = peeked.map(({ number }: Asked): number => number).join(', ');
  const name = own.name.toLowerCase();
  const namesake = all.find(
    (other: Submission): boolean => other !== own && other.name.toLowerCase() === name,
  );
  return [
    altered.length > 0 && `Altered: ${altered.join('; ')}.`,
    peeked.length > 0 && `Saw the solution${original.challenge ? '' : ` of ${numbers}`}.`,
    own.handed.address.answers === undefined &&
      'No name or answer is in it: it may be your own link.',
    !!name && !!namesake && `The same name as line ${namesake.line}.`,
  ].filter((words: string | false): words is string => !!words);
}

/** `pause` is awaited between answers, and may throw to end the marking. */
export async function markAll(
  original: Exercise,
  pasted: Submission[],
  solver: OffscreenSolver,
  pause: () => Promise<void>,
): Promise<Row[]> {
  const submissions = pasted.map((own: Submission): Submission => {
    if (!own.handed || !isAnother(original, own.handed.exercise)) return own;
    const failure = `It answers another exercise, ${nameOf(own.handed.exercise)}. Choose that under “Marked against”.`;
    return { ...own, handed: undefined, failure };
  });
  const marked = submissions.map((submission: Submission): Script => {
    const { exercise, work = { answers: {} } } = submission.handed ?? {};
    const copies = exercise ? counterparts(original, exercise) : [];
    const answers = original.questions.map(
      (_: Asked, at: number): Answer => (copies[at] ? answerTo(work, copies[at].id) : {}),
    );
    return { submission, copies, answers, cells: [] };
  });
  for (const [at, asked] of original.questions.entries()) {
    const markColumn = async (board: Explorer): Promise<void> => {
      const mark = markerFor(asked, board, solver);
      for (const { submission, copies, answers, cells } of marked) {
        await pause();
        const copy = copies[at];
        if (submission.handed) cells.push(copy ? await mark(answers[at].value, copy) : ALTERED);
      }
    };
    await solver
      .use(asked.screen.drawing, asked.screen, markColumn)
      .catch((error: Error): never => {
        if (error instanceof Cancelled) throw error;
        throw new Error(`“${asked.screen.title}” cannot be marked: ${error.message}`);
      });
  }
  return marked.map(({ submission, answers, cells }: Script): Row => {
    const { handed } = submission;
    return {
      ...submission,
      cells,
      score: cells.reduce((sum: number, { score }: Cell): number => sum + score, 0),
      flags: flagsOf(original, submission, submissions, answers),
      isAltered: !!handed && alterations(original, handed.exercise).length > 0,
    };
  });
}
