// Solving the open drawing in the worker, and showing the run when it arrives.
import { batch, computed, signal } from '@preact/signals';
import { type Progress, solveDrawing } from '../../wasm/hitseg.js';
import { Cancelled, Lane } from '../worker/lane.ts';
import { explorer } from './engine.ts';
import { drawing, obstacle, run, runVersion } from './facts.ts';
import { causeOf } from './messages.ts';
import { currentPlace, lastStep, type Place, pause, stepAt, time } from './playback.ts';
import { blockStep, focus, hover } from './pointing.ts';

export type Status =
  | { kind: 'solved' | 'cancelled' }
  /** There is no segment, or one lacks a point or mass. */
  | { kind: 'unsolvable' }
  | { kind: 'solving'; progress?: Progress }
  | { kind: 'failed'; cause: string };

/** The old picture stands this many ms for a quick solve, so that editing does not flicker. */
const HOLD = 100;
/** Up to this many points and segments, rounding takes less time than a worker's answer does to come. */
const MOST_SOLVED_HERE = 600;

export const status = signal<Status>({ kind: 'unsolvable' });
export const isSolving = computed((): boolean => status.value.kind === 'solving');
/** True while the old picture stands. */
export const holding = signal(false);

const lane = new Lane();
/** Where playback goes when the run arrives. */
let destination: Place | number = 0;
let lastSolveTook = 0;
let holdTimer: number | undefined;
/** What the user has asked of the run that is on its way. */
let waiting: (() => void) | undefined;

/** Does it now, or when the run arrives: a press on Play may itself end an edit in a field. */
export function onceSolved(action: () => void): void {
  if (isSolving.value) waiting = action;
  else action();
}

/** Call before the run is dropped or changed, to come back to the same part of the story. */
export function rememberPlace(): void {
  if (status.value.kind === 'solved' && run.value) destination = currentPlace();
}

/** The step that a link or a saved drawing should name, though its run may still be on its way. */
export function stepToSave(): number {
  const isWaiting = status.value.kind !== 'solved' && typeof destination === 'number';
  return isWaiting ? (destination as number) : Math.min(Math.ceil(time.value), lastStep.value);
}

export function showRun(): void {
  window.clearTimeout(holdTimer);
  holdTimer = undefined;
  batch((): void => {
    runVersion.value++;
    holding.value = false;
    time.value =
      typeof destination === 'number' ? Math.min(destination, lastStep.value) : stepAt(destination);
  });
}

function settle(outcome: Status): void {
  batch((): void => {
    status.value = outcome;
    showRun();
  });
  const action = waiting;
  waiting = undefined;
  if (outcome.kind === 'solved') action?.();
}

/** Rounds a small drawing on this thread. False if it is left to the worker. */
function solveHere(): boolean {
  const { points, segments } = drawing.value;
  const isRound = (explorer.options().method ?? 'round') === 'round';
  if (!isRound || points + segments > MOST_SOLVED_HERE) return false;
  try {
    explorer.accept(solveDrawing(explorer.save(0)));
  } catch {
    // The worker fails in the same way, and says why.
    return false;
  }
  lane.cancel();
  settle({ kind: 'solved' });
  return true;
}

/** Resolves to whether this solve's run is the one shown. `to` replaces the remembered place. */
export async function solve(to?: Place | number, isEdit?: boolean): Promise<boolean> {
  destination = to ?? destination;
  waiting = undefined;
  pause();
  focus.value = blockStep.value = hover.value = undefined;
  if (drawing.value.segments === 0 || obstacle.value) {
    lane.cancel();
    settle({ kind: 'unsolvable' });
    return false;
  }
  if (isEdit && solveHere()) return true;
  const started = performance.now();
  status.value = { kind: 'solving' };
  holding.value = true;
  holdTimer ??= window.setTimeout(showRun, lastSolveTook < HOLD ? HOLD : 0);
  try {
    const onProgress = (progress: Progress): void => {
      status.value = { kind: 'solving', progress };
    };
    explorer.accept(await lane.call('solveDrawing', [explorer.save(0)], onProgress));
    lastSolveTook = performance.now() - started;
    settle({ kind: 'solved' });
    return true;
  } catch (error) {
    if (!(error instanceof Cancelled)) settle({ kind: 'failed', cause: causeOf(error) });
    return false;
  }
}

export function cancelSolving(): void {
  lane.cancel();
  settle({ kind: 'cancelled' });
}
