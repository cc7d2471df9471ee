// Checks every screen again after it changes, so that the author hears of what an edit made false.
import { effect, signal } from '@preact/signals';
import { Lane } from '../../worker/lane.ts';
import type { WholeScreen } from '../format/lesson.ts';
import { type Checked, checkScreen } from '../screens/checking.ts';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { faultyScreens } from './faulty-screens.ts';
import { session } from './session.ts';

const PAUSE_MS = 200;

/** A screen is never changed, only replaced. */
const reports = new WeakMap<WholeScreen, Checked>();
const arrivals = signal(0);

/** `undefined` until it has been checked. */
export function reportOn(screen: WholeScreen): Checked | undefined {
  arrivals.value;
  return reports.get(screen);
}

/** Returns the way to stop. */
export function keepChecked(): () => void {
  const lane = new Lane();
  const solver = new OffscreenSolver(lane);
  let [isRunning, isStopped] = [false, false];
  const unchecked = (): WholeScreen | undefined => {
    const { draft, at = 0 } = session.peek() ?? {};
    const screens = draft?.screens ?? [];
    faultyScreens.value = screens.flatMap((own: WholeScreen, place: number): number[] =>
      reports.get(own)?.faults.length ? [place + 1] : [],
    );
    return [screens[at], ...screens].find((own?: WholeScreen): unknown => own && !reports.has(own));
  };
  const run = async (): Promise<void> => {
    if (isRunning) return;
    isRunning = true;
    for (let own = unchecked(); own && !isStopped; own = unchecked()) {
      reports.set(own, await checkScreen(solver, own.drawing, own));
      arrivals.value++;
    }
    isRunning = false;
  };
  const stop = effect((): (() => void) => {
    session.value;
    // It fails only by being stopped.
    const timer = window.setTimeout((): unknown => run().catch(Boolean), PAUSE_MS);
    return (): void => window.clearTimeout(timer);
  });
  return (): void => {
    isStopped = true;
    stop();
    lane.close();
  };
}
