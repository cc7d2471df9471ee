// Marks every answer afresh, on the original's drawing. A link holds no mark, and none is read.
import type { Explorer } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Cancelled } from '../../worker/lane.ts';
import { type Answer, answerTo, type Value } from '../format/answers.ts';
import { SOLVING_SECONDS } from '../format/limits.ts';
import { fittingShifts } from '../player/answering.ts';
import { judge } from '../player/judging.ts';
import { inWords } from '../player/solution.ts';
import { pointsAmong } from '../questions/exercise.ts';
import type { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { faultInWords, type Prepared, prepare } from '../screens/preparing.ts';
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
type Marker = (value: Value | undefined, copy: Asked) => Cell | Promise<Cell>;

const NOISE = 1e-9;
const PAPERS_GAP = 5 / 4;
const LONGEST_WORDS = 300;
const BLANK: Cell = { standing: 'blank', score: 0, words: '' };
const ALTERED: Cell = { standing: 'altered', score: 0, words: '' };

function cell(isRight: boolean, words: string): Cell {
  const standing = isRight ? 'right' : 'wrong';
  return { standing, score: Number(isRight), words: words.slice(0, LONGEST_WORDS) };
}

function markQuestion(board: Explorer, prepared: Prepared, value: Value | undefined): Cell {
  if (!value || value.length === 0 || (value.length === 1 && value[0] === '')) return BLANK;
  if (prepared.screen.until !== undefined) {
    const shifts = fittingShifts(value);
    if (shifts?.length !== board.shifts().length) return cell(false, 'not a shift');
    board.setShifts(Float64Array.from(shifts), true);
  }
  const { isRight, verdict } = judge(board, prepared, value);
  const details = new Map(verdict?.details);
  const [done, steps] = [Number(details.get('done')), Number(details.get('steps'))];
  if (!(steps > 0)) return cell(isRight, inWords(prepared, value));
  const whole = cell(isRight, `${isRight ? steps : done} of ${steps} steps`);
  return isRight || done === 0 ? whole : { ...whole, standing: 'partly', score: done / steps };
}

function markHand(board: Explorer, value: Value | undefined): Cell {
  const picks = pointsAmong(value?.map(Number) ?? [], board.drawingSummary().points);
  if (picks.length === 0) return BLANK;
  const { cost, missedCount } = board.judgePicks(Uint32Array.from(picks));
  const words = `cost ${formatNumber(cost)}${missedCount > 0 ? `, ${missedCount} unhit` : ''}`;
  return cell(missedCount === 0 && cost <= (board.optimumCost() ?? 0) * (1 + NOISE), words);
}

async function markerFor(
  original: Exercise,
  asked: Asked,
  board: Explorer,
  solver: OffscreenSolver,
): Promise<Marker> {
  const onOwnDrawing =
    (mark: (own: Explorer) => Cell | Promise<Cell>): Marker =>
    (_: unknown, { screen }: Asked): Promise<Cell> =>
      solver.use(screen.drawing, { title: '' }, mark).catch((error: unknown): Cell => {
        if (error instanceof Cancelled) throw error;
        return cell(false, causeOf(error));
      });
  if (original.challenge === 'hand') {
    if (board.optimumCost() === undefined) throw new Error('its optimum could not be proved');
    return (value: Value | undefined): Cell => markHand(board, value);
  }
  if (original.challenge === 'worst') {
    const worst = await solver.lane.call('worstShifts', [board.snapshot() as Uint8Array]);
    return onOwnDrawing((own: Explorer): Cell => {
      const { cost = 0, phases } = own.runSummary() ?? {};
      const words = `cost ${formatNumber(cost)} of ${formatNumber(worst.cost)}`;
      return cell(!!phases && cost >= worst.cost * (1 - NOISE), words);
    });
  }
  if (original.challenge === 'gap') {
    return onOwnDrawing(async (own: Explorer): Promise<Cell> => {
      const snapshot = own.snapshot();
      if (!snapshot) return BLANK;
      const { standing, figures } = await solver.lane.call('judgeGap', [snapshot, SOLVING_SECONDS]);
      const words = figures ? `ratio ${formatNumber(figures[2], 4)}` : standing;
      // To pass the paper's ratio is an open problem, so reaching it earns the whole mark.
      const whole = cell(standing === 'beyond' || standing === 'equal', words);
      const share = standing === 'below' && figures ? (figures[2] - 1) / (PAPERS_GAP - 1) : 0;
      return share > NOISE ? { ...whole, standing: 'partly', score: share } : whole;
    });
  }
  const prepared = prepare(board, asked.screen);
  if (!prepared.isAsking) throw new Error(faultInWords(prepared.faults[0]));
  return (value: Value | undefined): Cell => markQuestion(board, prepared, value);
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
    own.handed.address.params.answers === undefined &&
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
      const mark = await markerFor(original, asked, board, solver);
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
