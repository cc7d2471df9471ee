import { effect, signal, untracked } from '@preact/signals';
import type { Cheapest } from '../../wasm/hitseg.js';
import { Lane } from '../worker/lane.ts';
import { explorer } from './engine.ts';
import { drawing, drawingVersion } from './facts.ts';
import { status } from './solving.ts';

/** Past this, a proof in a few seconds is too unlikely to spend a core on. */
const MOST_POINTS = 2_000;
const SECONDS = 4;
/** In ms. The search waits for a pause in the editing. */
const DELAY = 200;

/** The cheapest hitting set that a short search found; `undefined` until then, and on large input. */
export const optimum = signal<Cheapest | undefined>(undefined);

export function keepOptimumCurrent(): void {
  const lane = new Lane();
  let searched = -1;
  const search = async (): Promise<void> => {
    const snapshot = explorer.snapshot();
    if (!snapshot) return;
    searched = drawingVersion.value;
    // OPT is an extra: without it the page only shows less.
    optimum.value = await lane.call('findOptimum', [snapshot, SECONDS]).catch((): undefined => {});
  };
  effect((): (() => void) | undefined => {
    if (drawingVersion.value === searched) return;
    lane.cancel();
    optimum.value = undefined;
    const isSmall = untracked((): boolean => drawing.value.points <= MOST_POINTS);
    if (status.value.kind !== 'solved' || !isSmall) return;
    const timer = window.setTimeout(search, DELAY);
    return (): void => window.clearTimeout(timer);
  });
}
