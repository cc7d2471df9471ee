// For the questions whose answer is the shifts on the canvas.
import { useLayoutEffect, useRef } from 'preact/hooks';
import { setShifts } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { runVersion } from '../../state/facts.ts';
import type { Value } from '../format/answers.ts';

export const NO_SHIFTS = 'This run has no shifts. Choose a rounding method.';

export function shiftsIn(value: Value): Float64Array {
  return Float64Array.from(value, Number);
}

/**
 * Puts `wanted` on the canvas whenever it changes, if it fits, and calls `onMoved` whenever the
 * student moves a shift.
 */
export function useShifts(wanted: Value | undefined, onMoved: (shifts: Value) => void): void {
  const seen = useRef(runVersion.peek());
  useLayoutEffect((): void => {
    if (seen.current === runVersion.peek()) return;
    seen.current = runVersion.peek();
    onMoved([...explorer.shifts()]);
  }, [runVersion.value]);
  useLayoutEffect((): void => {
    const isThere = String(wanted) === String(explorer.shifts());
    if (!wanted || isThere || explorer.costOfShifts(shiftsIn(wanted)) === undefined) return;
    setShifts(shiftsIn(wanted), true);
    seen.current = runVersion.peek();
  }, [String(wanted)]);
}
