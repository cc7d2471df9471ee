// Every way to change the open drawing or its run.
import { batch, signal } from '@preact/signals';
import { exampleDrawing, type Options } from '../../wasm/hitseg.js';
import { explorer } from './engine.ts';
import { drawing, drawingVersion } from './facts.ts';
import { problem, showProblem } from './messages.ts';
import { type Params, params } from './params.ts';
import { type Place, pause } from './playback.ts';
import { rememberPlace, showRun, solve, stepToSave } from './solving.ts';
import { camera, requestPaint } from './view.ts';

export interface Origin {
  kind: 'example' | 'link' | 'file' | 'lesson' | 'new' | 'saved';
  /** An example's id, a file's name or a saved drawing's key. */
  name?: string;
}

export const RESULT: Place = { chapter: 'result', offset: 0 };

/** Where the open drawing came from. A new object for every drawing that is opened. */
export const origin = signal<Origin>({ kind: 'new' });
/** How often its instance has changed since. */
export const edits = signal(0);
/** Each is called while the drawing that is about to be replaced is still open. */
export const beforeOpening = new Set<() => void>();

/** The open drawing, its run and its step, as bytes to store, link to or give to a worker. */
export function drawingBytes(): Uint8Array {
  return explorer.save(stepToSave());
}

export interface Opening {
  /** They replace the present ones, but for the mode. */
  params?: Params;
  /** In place of the step that the bytes name. */
  at?: Place | number;
}

/** Throws, and changes nothing, if the bytes are bad. Resolves to whether it was solved. */
export function openDrawing(
  bytes: Uint8Array,
  from: Origin,
  opening: Opening = {},
): Promise<boolean> {
  for (const prepare of beforeOpening) prepare();
  const step = explorer.open(bytes);
  return batch((): Promise<boolean> => {
    drawingVersion.value++;
    origin.value = { ...from };
    edits.value = 0;
    camera.value = problem.value = undefined;
    const { mode } = params.value;
    params.value = { ...(mode && { mode }), ...opening.params };
    // Whoever draws from nothing sees the answer change with each stroke.
    return solve(opening.at ?? (drawing.value.segments === 0 ? RESULT : step));
  });
}

export function openExample(id: string, opening: Opening = {}): Promise<boolean> {
  const params = { example: id, ...opening.params };
  return openDrawing(exampleDrawing(id), { kind: 'example', name: id }, { ...opening, params });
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
        if (!explorer.isSolved()) solve();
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
