// A run by hand, in words.
import type { Explorer, PosedStep } from '../../../../wasm/hitseg.js';
import { formatNumber } from '../../../ui/numbers.ts';

/** In an answer, it follows each step that is done. */
export const STEP_END = -1;

export function nameOfLine(board: Explorer, points: number[]): string {
  const ends = [...new Set([points[0], points[points.length - 1]])];
  return ends.map((end: number): string => board.nameOfPoint(end)).join('–');
}

/** For paper, where no step can be posed in turn: what is given, and a line for each step. */
export function onPaper(board: Explorer, solution: number[]): { given: string; steps: string[] } {
  const { done } = board.stepsProgress(Float64Array.from(solution));
  const listed = (names: string[]): string => names.join(', ') || 'none';
  const inWords = ({ kind, points, segments, answer }: PosedStep): string => {
    if (kind === 'cost') return `Cost: ${formatNumber(answer[0])}`;
    const named = new Map<number, string>(segments);
    if (kind === 'unhit')
      return `Unhit: ${listed(answer.map((id: number): string => named.get(id) ?? ''))}`;
    const names = listed(answer.map((point: number): string => board.nameOfPoint(point)));
    if (kind === 'block') return `A block: ${names}`;
    return `${kind === 'picks' ? 'Picked on' : 'Repair of'} ${nameOfLine(board, points)}: ${names}`;
  };
  const shifts = done.flatMap(({ points, shift }: PosedStep): string[] =>
    shift ? [`${shift[1]} on ${nameOfLine(board, points)}`] : [],
  );
  const wanted =
    'Give the points picked on each line, the unhit segments, their blocks, each repair, and the total cost.';
  return { given: `The shifts are ${listed(shifts)}. ${wanted}`, steps: done.map(inWords) };
}
