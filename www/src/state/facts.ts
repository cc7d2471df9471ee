// What the explorer holds, as signals. The explorer is mutable, so versions say when it changed.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { DrawingSummary, Obstacle, Options, RunSummary, StepInfo } from '../../wasm/hitseg.js';
import { explorer } from './engine.ts';

/** Rises when the instance changes, or another is opened. */
export const drawingVersion = signal(0);
/** Rises when a run arrives, its shifts change, or it is gone for more than a moment. */
export const runVersion = signal(0);

/** A signal that reads the explorer anew whenever `version` rises. */
export function fact<T>(version: ReadonlySignal<number>, read: () => T): ReadonlySignal<T> {
  return computed((): T => {
    version.value;
    return read();
  });
}

export const drawing = fact(drawingVersion, (): DrawingSummary => explorer.drawingSummary());
export const obstacle = fact(drawingVersion, (): Obstacle | undefined => explorer.obstacle());
export const run = fact(runVersion, (): RunSummary | undefined => explorer.runSummary());
export const options = fact(runVersion, (): Options => explorer.options());
export const steps = fact(runVersion, (): StepInfo[] => explorer.steps());
