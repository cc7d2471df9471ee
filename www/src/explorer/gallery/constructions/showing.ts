// What a construction's panel shows. It is all in the address, so a link brings it back.
import { computed } from '@preact/signals';
import type { Mark } from '../../../../wasm/hitseg.js';
import { changePanel } from '../../../navigation/go.ts';
import type { Panel } from '../../../state/activity.ts';
import { panel } from '../../../state/activity.ts';
import { explorer } from '../../../state/engine.ts';
import { runVersion } from '../../../state/facts.ts';
import { optimum } from '../../../state/optimum.ts';
import { seek, step } from '../../../state/playback.ts';
import { useMarks } from '../../../ui/hooks.ts';

const NONE: Mark[] = [];

/** A panel's picks would be taken for the run's, so they show only before it starts. */
export function usePicks(marks: Mark[]): void {
  useMarks('exhibit-picks', step.value === 0 ? marks : NONE);
}

/** Changes what the panel shows, and rewinds to where it can be seen. */
export function show(changes: Panel): void {
  seek(0);
  changePanel(changes);
}

/** A whole number from the address, which anyone may have typed. */
function wholeNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** The variables that are true, or the vertices in the cover, by number. */
export const chosen = computed(
  (): Uint32Array =>
    Uint32Array.from(
      (panel.value.chosen ?? '')
        .split('.')
        .flatMap((n: string): number | [] => wholeNumber(n) ?? []),
    ),
);

/** Goes on from these values by hand. */
export function choose(values: boolean[]): void {
  const numbers = values.flatMap((value: boolean, at: number): number | [] => (value ? at : []));
  show({ chosen: numbers.join('.') || undefined, read: undefined, gadget: undefined });
}

/** `run`, `optimum`, or the seed of a careless hitting set. Without it, nothing is read back. */
export const read = computed((): string | undefined => panel.value.read);

/** The hitting set to read back; `undefined` while it is being found. */
export function setToRead(): Uint32Array | undefined {
  runVersion.value;
  if (read.value === 'run') return explorer.runHittingSet();
  if (read.value === 'optimum') return optimum.value && Uint32Array.from(optimum.value.points);
  return explorer.carelessHittingSet(wholeNumber(read.value) ?? 1);
}

export function countTrue(values: boolean[]): number {
  return values.filter(Boolean).length;
}
