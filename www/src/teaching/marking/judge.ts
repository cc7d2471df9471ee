// Has Rust judge answers on a screen's drawing. A link holds no mark, and none is read.
import type { Explorer } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { Cancelled } from '../../worker/lane.ts';
import { printsOf } from '../files/outline.ts';
import type { Value } from '../format/answers.ts';
import { isSameDrawing } from '../format/drawings.ts';
import type { Drawing, Screen, WholeScreen } from '../format/lesson.ts';
import type { Question } from '../questions/kind.ts';
import { kindOf } from '../questions/kinds.ts';
import type { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { faultInWords, prepare } from '../screens/preparing.ts';
import type { Pause } from './hand-ins.ts';
import { type Reason, reasonFor } from './reasons.ts';

export interface Judgement {
  /** From 0 to 1. */
  score: number;
  /** The answer, in words. */
  words: string;
  /** Unless it is right. */
  reason?: Reason;
}

/** What a screen's question came to on its drawing: a result, or why it cannot be asked there. */
type Outcome<Result> = { result: Result; failure?: never } | { result?: never; failure: string };

/** They outlast one marking, so that a decision or one more link does not solve everything again. */
export type Outcomes = Map<string, Outcome<unknown>>;

const LONGEST_WORDS = 300;

function judged(question: Question, screen: Screen, value: Value): Judgement {
  const verdict = question.judge(value);
  const { score } = verdict;
  const reason = score === 1 ? undefined : reasonFor(verdict, value, question, screen);
  return { score, words: question.inWords(value).slice(0, LONGEST_WORDS), reason };
}

export class Judge {
  readonly #solver: OffscreenSolver;
  readonly #pause: Pause;
  readonly #known: Outcomes;

  constructor(solver: OffscreenSolver, pause: Pause, known: Outcomes) {
    this.#solver = solver;
    this.#pause = pause;
    this.#known = known;
  }

  async #ask<Result>(
    screen: WholeScreen,
    topic: unknown,
    work: (question: Question, filled: Screen, board: Explorer) => Result,
  ): Promise<Outcome<Result>> {
    const name = JSON.stringify([screen, topic]);
    await this.#pause();
    if (this.#known.has(name)) return this.#known.get(name) as Outcome<Result>;
    const posed = (board: Explorer): Result => {
      const { question, faults, screen: filled } = prepare(board, screen);
      if (!question) throw new Error(faultInWords(faults[faults.length - 1]));
      if (question.obstacleToMarking) throw new Error(question.obstacleToMarking);
      return work(question, filled, board);
    };
    let outcome: Outcome<Result>;
    try {
      outcome = { result: await this.#solver.use(screen.drawing, screen, posed) };
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      outcome = { failure: causeOf(error) };
    }
    this.#known.set(name, outcome);
    return outcome;
  }

  solution(screen: WholeScreen): Promise<Outcome<Value | undefined>> {
    return this.#ask(screen, 'solution', (question: Question) => question.solution());
  }

  /** The answer of a challenge's link that has only its drawing to show. */
  async answerOn(screen: WholeScreen): Promise<Value | undefined> {
    const { answerOn } = kindOf(screen) ?? {};
    return answerOn && (await this.#ask(screen, 'drawn', (_, __, board) => answerOn(board))).result;
  }

  /** It fails only if the question cannot be asked on this drawing. */
  async judge(screen: WholeScreen, value: Value): Promise<Outcome<Judgement>> {
    const drawn = kindOf(screen)?.drawingIn?.(value);
    const unreadable = (cause: string): Judgement => ({
      score: 0,
      words: cause.slice(0, LONGEST_WORDS),
    });
    const work = (question: Question, filled: Screen): Judgement => {
      try {
        return judged(question, filled, value);
      } catch (error) {
        return unreadable(causeOf(error));
      }
    };
    const outcome = await this.#ask({ ...screen, drawing: drawn ?? screen.drawing }, value, work);
    return drawn && outcome.failure ? { result: unreadable(outcome.failure) } : outcome;
  }

  /** Whether the question has the same right answers on another drawing, as when only labels differ. */
  async isSameOn(screen: WholeScreen, drawing: Drawing): Promise<boolean> {
    const kind = kindOf(screen);
    if (kind?.drawingIn || isSameDrawing(screen.drawing, drawing)) return true;
    if (kind?.usesCanvas && printsOf(screen.drawing).weights !== printsOf(drawing).weights) {
      return false;
    }
    const other = { ...screen, drawing };
    const [ours, theirs] = [await this.solution(screen), await this.solution(other)];
    if (!ours.result || !theirs.result) return false;
    if (String(ours.result) === String(theirs.result)) return true;
    const isRight = async (on: WholeScreen, value: Value): Promise<boolean> =>
      (await this.judge(on, value)).result?.score === 1;
    return !kind?.options && (await isRight(screen, theirs.result)) && isRight(other, ours.result);
  }
}
