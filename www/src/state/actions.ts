// Every way to change the open drawing or its run.
import { batch, signal } from '@preact/signals';
import type { Options } from '../../wasm/hitseg.js';
import { explorer } from './engine.ts';
import { drawing, drawingVersion } from './facts.ts';
import { problem, showProblem } from './messages.ts';
import { type Place, pause } from './playback.ts';
import { rememberPlace, showRun, solve, stepToSave } from './solving.ts';
import { camera, requestPaint } from './view.ts';

export interface Origin {
  kind: 'example' | 'link' | 'file' | 'lesson' | 'new' | 'saved';
  /** An example's id, a file's name or a saved drawing's key. */
  name?: string;
  /** The gallery's example that it is, or that its link was made from. */
  example?: string;
}

export const RESULT: Place = { chapter: 'result', offset: 0 };

/** Where the open drawing came from. A new object for every drawing that is opened. */
export const origin = signal<Origin>({ kind: 'new' });
/** How often its instance has changed since. */
export const edits = signal(0);

/** The open drawing, its run and its step, as bytes to store, link to or give to a worker. */
export function drawingBytes(): Uint8Array {
  return explorer.save(stepToSave());
}

/** Only for `go`. Throws, and changes nothing, if the bytes are bad. Resolves to whether it was solved. */
export function replaceDrawing(
  bytes: Uint8Array,
  from: Origin,
  at?: Place | number,
): Promise<boolean> {
  const step = explorer.open(bytes);
  drawingVersion.value++;
  origin.value = { ...from };
  edits.value = 0;
  camera.value = undefined;
  // Whoever draws from nothing sees the answer change with each stroke.
  return solve(at ?? (drawing.value.segments === 0 ? RESULT : step));
}

/** Runs a change to the explorer's editor, and solves again if the instance changed. */
export function edit<T>(change: () => T): T | undefined {
  try {
    const result = change();
    rememberPlace();
    if (explorer.refresh()) {
      batch((): void => {
        drawingVersion.value++;
        edits.value++;
        problem.value = undefined;
        if (!explorer.isSolved()) solve(undefined, true);
      });
    }
    return result;
  } catch (error) {
    showProblem(error);
    return undefined;
  } finally {
    requestPaint();
  }
}

/** Resolves to whether it was solved. Playback keeps its place unless `at` is given. */
export function setOptions(changes: Partial<Options>, at?: Place | number): Promise<boolean> {
  rememberPlace();
  try {
    explorer.setOptions({ ...explorer.options(), ...changes });
  } catch (error) {
    showProblem(error);
    return Promise.resolve(false);
  }
  return solve(at);
}

function reround(change: () => void): void {
  if (!explorer.isSolved()) return;
  pause();
  rememberPlace();
  change();
  showRun();
}

/** Rounds the same masses with these shifts. With `explain`, a derandomized run stays one. */
export function setShifts(shifts: ArrayLike<number>, explain: boolean = false): void {
  reround((): void => explorer.setShifts(Float64Array.from(shifts), explain));
}

export function setShift(row: number, shift: number): void {
  const shifts = explorer.shifts();
  shifts[row] = shift;
  setShifts(shifts, true);
}

export function newShifts(): void {
  reround((): void => explorer.newShifts());
}
