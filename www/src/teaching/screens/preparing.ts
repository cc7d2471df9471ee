// Puts the solver's numbers into a screen, and finds what is wrong with it.
import type { Explorer, Mark, Question } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { literal } from '../../ui/prose/literal.ts';
import { LIVE_NUMBER, MOST_NUMBERS } from '../../ui/prose/parse.ts';
import {
  type Choice,
  firstWord,
  hasQuestion,
  PROSE_KEYS,
  type Screen,
  type ScreenMark,
} from '../format/lesson.ts';
import { SCREEN_SECONDS, tooMany } from '../format/limits.ts';
import { type Path, placeInWords } from '../format/schema.ts';
import { FIGURES } from './figures.ts';

export interface Fault {
  /** From the screen. */
  path: Path;
  cause: string;
}

/** A screen with every number filled in. They are read once, since the learner may move on from them. */
export interface Prepared {
  screen: Screen;
  marks: Mark[];
  /** Those that wait for the answer. */
  laterMarks: Mark[];
  question?: Question;
  /** The number that is asked for, as text. */
  number?: string;
  /** For each choice, whether it is right. */
  truths: boolean[];
  step: number;
  from?: number;
  after?: number;
  row?: number;
  point?: number;
  /** False if it has no question, or one that has no answer on this drawing. */
  isAsking: boolean;
  faults: Fault[];
}

/** The slider's steps. */
const SHIFT_STEPS = 100;

export function faultInWords({ path, cause }: Fault): string {
  return causeOf(path[0] === 'claims' ? cause : `${placeInWords(path)}: ${cause}`);
}

/** Throws if the run has no such step. */
export function stepNamed(board: Explorer, phrase: string): number {
  // These need no names, so they work on a drawing of any size, and on one that is unsolved.
  const last = board.steps().length - 1;
  if (/^\d+$/.test(phrase)) return Math.min(Number(phrase), last);
  const plain = ['problem', 'lp', 'result'].indexOf(phrase);
  return plain < 0 ? board.lessonStep(phrase) : Math.min([0, 1, last][plain], last);
}

/** Leaves the board at the first shift of `row` for which the claim holds. False if there is none. */
export function slideUntil(board: Explorer, row: number, claim: string): boolean {
  const shifts = board.shifts();
  for (let step = 1; step <= SHIFT_STEPS; step++) {
    shifts[row] = (step % SHIFT_STEPS) / SHIFT_STEPS;
    board.setShifts(shifts, true);
    if (board.lessonClaim(claim)) return true;
  }
  return false;
}

/** It throws nothing: whatever the solved `board` cannot bear out is a fault. */
export function prepare(board: Explorer, written: Screen): Prepared {
  const faults: Fault[] = [];
  const deadline = performance.now() + 1000 * SCREEN_SECONDS;
  let isLate = false;
  function attempt<T>(path: Path, work: () => T): T | undefined {
    if (isLate) return undefined;
    try {
      isLate = performance.now() > deadline;
      if (isLate) throw new Error(`the screen needs more than ${SCREEN_SECONDS} seconds`);
      return work();
    } catch (error) {
      faults.push({ path, cause: (error as Error).message });
      return undefined;
    }
  }
  const read = <T>(key: keyof Screen, use: (phrase: string) => T): T | undefined =>
    screen[key] === undefined ? undefined : attempt([key], (): T => use(screen[key] as string));

  const fill = (value: unknown, path: Path): unknown => {
    if (Array.isArray(value)) {
      return value.map((item: unknown, at: number): unknown => fill(item, [...path, at]));
    }
    if (typeof value === 'object' && value !== null && path[0] !== 'drawing') {
      const filled = ([key, item]: [string, unknown]): unknown[] => [
        key,
        fill(item, [...path, key]),
      ];
      return Object.fromEntries(Object.entries(value).map(filled));
    }
    if (typeof value !== 'string') return value;
    if ((value.match(LIVE_NUMBER)?.length ?? 0) > MOST_NUMBERS) {
      faults.push({ path, cause: tooMany(MOST_NUMBERS, 'live numbers') });
      return value;
    }
    const isProse = PROSE_KEYS.includes(path.at(-1)) && path[0] !== 'marks';
    return value.replace(LIVE_NUMBER, (whole: string, query: string): string => {
      const text = attempt(path, (): string => board.lessonText(query));
      return text !== undefined && isProse ? literal(text) : (text ?? whole);
    });
  };
  const screen = fill(written, []) as Screen;

  for (const [at, claim] of screen.claims?.entries() ?? []) {
    attempt(['claims', at], (): void => {
      if (!board.lessonClaim(claim)) throw new Error(`the claim “${claim}” is false`);
    });
  }
  for (const key of ['show', 'showAfter'] as const) {
    read(key, (phrase: string): void => {
      if (!Object.hasOwn(FIGURES, firstWord(phrase)[0])) throw new Error('there is no such figure');
    });
  }
  const marksOf = (isLater: boolean): Mark[] =>
    (screen.marks ?? []).flatMap((mark: ScreenMark, at: number): Mark[] => {
      if (!!mark.answered !== isLater) return [];
      return attempt(['marks', at], (): Mark[] => [markOf(board, mark)]) ?? [];
    });
  const stepOf = (phrase: string): number => stepNamed(board, phrase);
  const picture = {
    marks: marksOf(false),
    laterMarks: marksOf(true),
    step: read('step', stepOf) ?? 0,
    from: read('from', stepOf),
    after: read('after', stepOf),
    row: read('slide', (name: string): number => board.lessonRow(name)),
    point: read('point', (name: string): number => board.lessonPoints(name)[0]),
  };

  const before = faults.length;
  const question = read('task', (task: string): Question => board.lessonQuestion(task));
  const number = read('number', (wanted: string): string => {
    if (!wanted.trim()) throw new Error('it is not given yet');
    board.lessonCompare('0', wanted);
    return board.lessonText(wanted);
  });
  for (const [at, { equals }] of screen.traps?.entries() ?? []) {
    attempt(['traps', at, 'equals'], (): unknown => board.lessonCompare('0', equals));
  }
  read('until', (claim: string): void => {
    board.lessonClaim(claim);
    if (picture.row === undefined) throw new Error('it needs a row to slide');
  });
  const isRight = ({ correct, when }: Choice, at: number): boolean =>
    when === undefined
      ? !!correct
      : !!attempt(['choices', at, 'when'], (): boolean => board.lessonClaim(when));
  const truths = screen.choices?.map(isRight) ?? [];
  if (screen.choices && !truths.includes(true) && faults.length === before) {
    faults.push({ path: ['choices'], cause: 'none of them is right' });
  }
  const isAsking = hasQuestion(screen) && faults.length === before && !isLate;
  return { screen, ...picture, question, number, truths, isAsking, faults };
}

function markOf(board: Explorer, mark: ScreenMark): Mark {
  const { style, ink, points = '', segments = '', text = '' } = mark;
  return {
    style,
    ink,
    text,
    points: [...board.lessonPoints(points)],
    segments: [...board.lessonSegments(segments)],
  };
}
