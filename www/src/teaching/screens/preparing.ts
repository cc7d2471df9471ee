// Puts the solver's numbers into a screen, and finds what is wrong with it.
import type { Explorer, Mark } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { literal } from '../../ui/prose/literal.ts';
import { LIVE_NUMBER, MOST_NUMBERS } from '../../ui/prose/parse.ts';
import { firstWord, isProseAt, mapTexts, type Screen, type ScreenMark } from '../format/lesson.ts';
import { SCREEN_SECONDS, tooMany } from '../format/limits.ts';
import { type Path, placeInWords } from '../format/schema-parts.ts';
import type { Question } from '../questions/kind.ts';
import { kindOf } from '../questions/kinds.ts';
import { FIGURES } from './figures.tsx';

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
  /** Missing if it has none, or one that has no answer on this drawing. */
  question?: Question;
  step: number;
  from?: number;
  after?: number;
  row?: number;
  point?: number;
  faults: Fault[];
}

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

  const fill = (value: string, path: Path): string => {
    if ((value.match(LIVE_NUMBER)?.length ?? 0) > MOST_NUMBERS) {
      faults.push({ path, cause: tooMany(MOST_NUMBERS, 'live numbers') });
      return value;
    }
    return value.replace(LIVE_NUMBER, (whole: string, query: string): string => {
      const text = attempt(path, (): string => board.lessonText(query));
      return text !== undefined && isProseAt(path) ? literal(text) : (text ?? whole);
    });
  };
  const screen = mapTexts(written, fill);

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

  const [kind, before] = [kindOf(screen), faults.length];
  const posed = kind && attempt([kind.key], (): Question => kind.pose(board, screen, attempt));
  const question = faults.length === before && !isLate ? posed : undefined;
  return { screen, ...picture, question, faults };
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
