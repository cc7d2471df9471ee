import { computed, effect, signal } from '@preact/signals';
import type { Cheapest, Progress } from '../../wasm/hitseg.js';
import { Lane } from '../worker/lane.ts';
import { explorer } from './engine.ts';
import { drawing, obstacle } from './facts.ts';
import { status } from './solving.ts';

/** Past this, a proof in a few seconds is too unlikely to spend a core on. */
const MOST_POINTS = 2_000;
const SECONDS = 4;
/** In ms. Past `QUICK_POINTS`, the search waits for a pause in the editing. */
const DELAY = 200;
const QUICK_POINTS = 100;
/** In ms. A search that ends sooner shows no bounds, which would only flicker. */
const QUIET_START = 150;

/** What is known of OPT while it is not proved. */
export interface Bounds {
  lower: number;
  upper: number;
  isSearching: boolean;
}

const known = signal<{ found?: Cheapest; bounds?: Bounds }>({});
/** The search may end before the drawing's run arrives, and then waits for it. */
const hasRun = signal(false);

/** The cheapest hitting set that a short search found; `undefined` until then, and on large input. */
export const optimum = computed((): Cheapest | undefined =>
  hasRun.value ? known.value.found : undefined,
);

export const optimumBounds = computed((): Bounds | undefined =>
  hasRun.value ? known.value.bounds : undefined,
);

function show(found: Cheapest): void {
  const bounds = { lower: found.lower, upper: found.cost, isSearching: false };
  known.value = { found, bounds: found.proved ? undefined : bounds };
}

export function keepOptimumCurrent(): void {
  const lane = new Lane();
  const search = (job: 'findOptimum' | 'findOptimumOfDrawing', bytes?: Uint8Array): void => {
    if (!bytes) return;
    const started = performance.now();
    const onProgress = ({ lower, upper }: Progress): void => {
      if (lower == null || upper == null || performance.now() - started < QUIET_START) return;
      known.value = { bounds: { lower, upper, isSearching: true } };
    };
    // OPT is an extra: without it the page only shows less.
    lane.call(job, [bytes, SECONDS], onProgress).then(show, Boolean);
  };
  effect((): (() => void) | undefined => {
    const { points, segments } = drawing.value;
    lane.cancel();
    known.value = {};
    hasRun.value = false;
    if (segments === 0 || obstacle.value) return;
    // Beside the solve, so that the page shows both at once.
    if (points <= QUICK_POINTS) search('findOptimumOfDrawing', explorer.save(0));
    let timer: number | undefined;
    const stop = effect((): void => {
      window.clearTimeout(timer);
      if (status.value.kind !== 'solved') return;
      hasRun.value = true;
      if (points <= QUICK_POINTS || points > MOST_POINTS || known.peek().found) return;
      timer = window.setTimeout((): void => search('findOptimum', explorer.snapshot()), DELAY);
    });
    return (): void => {
      stop();
      window.clearTimeout(timer);
    };
  });
}
