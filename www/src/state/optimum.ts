import { batch, effect, signal, untracked } from '@preact/signals';
import { type Cheapest, findOptimum, type Progress } from '../../wasm/hitseg.js';
import { Lane } from '../worker/lane.ts';
import { edits } from './actions.ts';
import { explorer } from './engine.ts';
import { drawing, drawingVersion } from './facts.ts';
import { pressing } from './idle.ts';
import { status } from './solving.ts';

/** Past this, a proof in a few seconds is too unlikely to spend a core on. */
const MOST_POINTS = 2_000;
const SECONDS = 4;
/** In ms. Past `QUICK_POINTS`, the search waits for a pause in the editing. */
const DELAY = 200;
const QUICK_POINTS = 100;
/** After an edit to so few, most searches end within this, and the page shows OPT with the new run. */
const SECONDS_HERE = 0.015;
/** In ms. A search that ends sooner shows no bounds, which would only flicker. */
const QUIET_START = 150;

/** The cheapest hitting set that a short search found; `undefined` until then, and on large input. */
export const optimum = signal<Cheapest | undefined>(undefined);

/** What is known of OPT while it is not proved. */
export interface Bounds {
  lower: number;
  upper: number;
  isSearching: boolean;
}

export const optimumBounds = signal<Bounds | undefined>(undefined);

function show(found: Cheapest | undefined): void {
  batch((): void => {
    optimum.value = found;
    optimumBounds.value =
      found && !found.proved
        ? { lower: found.lower, upper: found.cost, isSearching: false }
        : undefined;
  });
}

function provedHere(snapshot: Uint8Array): Cheapest | undefined {
  if (drawing.value.points > QUICK_POINTS || edits.value === 0 || pressing.value) return undefined;
  try {
    const found = findOptimum(snapshot, SECONDS_HERE);
    return found.proved ? found : undefined;
  } catch {
    return undefined;
  }
}

export function keepOptimumCurrent(): void {
  const lane = new Lane();
  let searched = -1;
  const search = async (): Promise<void> => {
    const snapshot = explorer.snapshot();
    if (!snapshot) return;
    searched = drawingVersion.value;
    const proved = provedHere(snapshot);
    if (proved) return show(proved);
    const started = performance.now();
    const onProgress = ({ lower, upper }: Progress): void => {
      if (lower == null || upper == null || performance.now() - started < QUIET_START) return;
      optimumBounds.value = { lower, upper, isSearching: true };
    };
    const call = lane.call('findOptimum', [snapshot, SECONDS], onProgress);
    // OPT is an extra: without it the page only shows less.
    show(await call.catch((): undefined => {}));
  };
  effect((): (() => void) | undefined => {
    if (drawingVersion.value === searched) return;
    lane.cancel();
    show(undefined);
    const points = untracked((): number => drawing.value.points);
    if (status.value.kind !== 'solved' || points > MOST_POINTS) return;
    if (points <= QUICK_POINTS) return void untracked(search);
    const timer = window.setTimeout(search, DELAY);
    return (): void => window.clearTimeout(timer);
  });
}
