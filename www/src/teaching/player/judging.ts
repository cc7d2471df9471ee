// The solver's verdict on an answer: for the student in the player, and afresh for the lecturer.
import { type Explorer, typedNumber, type Verdict } from '../../../wasm/hitseg.js';
import type { Value } from '../format/answers.ts';
import type { Screen, Trap } from '../format/lesson.ts';
import { explain, explainUnreadable } from '../questions/feedback.ts';
import type { Prepared } from '../screens/preparing.ts';

export interface Judged {
  isRight: boolean;
  /** Prose on a wrong answer. */
  why?: string;
  verdict?: Verdict;
}

/** A number that is off by less than this share was probably just rounded. */
const CLOSE = 0.02;

export function amountsOf(value: Value): Float64Array {
  return Float64Array.from(value, (entry: Value[number]): number => {
    if (typeof entry === 'number') return entry;
    return entry.trim() ? typedNumber(entry) : 0;
  });
}

function judgeNumber(board: Explorer, screen: Screen, typed: string): Judged {
  const { number: wanted = '', traps, hint = '' } = screen;
  const side = board.lessonCompare(typed, wanted);
  if (side === 0) return { isRight: true };
  const isSprung = ({ equals }: Trap): boolean => board.lessonCompare(typed, equals) === 0;
  const isClose = board.lessonCompare(typed, `${1 + side * CLOSE} * (${wanted})`) !== side;
  const general = isClose
    ? 'That is close. Give more decimal places, or the exact value.'
    : `That is too ${side < 0 ? 'small' : 'large'}. ${hint}`;
  return { isRight: false, why: traps?.find(isSprung)?.say ?? general };
}

/** For a question on a shift, the board must stand at the answer's shifts. */
export function judge(board: Explorer, { screen, truths }: Prepared, value: Value): Judged {
  const { task, choices, until, hint = '' } = screen;
  try {
    if (task !== undefined) {
      const verdict = board.lessonVerdict(task, amountsOf(value));
      const isRight = verdict.outcome === 'right';
      return { isRight, verdict, why: isRight ? undefined : `${explain(verdict)} ${hint}` };
    }
    if (until !== undefined) {
      return { isRight: board.lessonClaim(until), why: `Not this shift. ${hint}` };
    }
    if (!choices) return judgeNumber(board, screen, String(value[0] ?? ''));
    const at = Number(value[0]);
    return { isRight: !!truths[at], why: choices[at]?.because ?? `Not that one. ${hint}` };
  } catch (error) {
    return { isRight: false, why: explainUnreadable(error) };
  }
}
