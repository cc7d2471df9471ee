// What a construction's panel shows. It is all in the address, so a link brings it back.
import { useMemo } from 'preact/hooks';
import type { Mark } from '../../../../wasm/hitseg.js';
import { changePanel } from '../../../navigation/go.ts';
import type { Panel } from '../../../state/activity.ts';
import { seek, step } from '../../../state/playback.ts';
import { useMarks } from '../../../ui/hooks.ts';
import { useSubject } from '../../../ui/subject.ts';

const NONE: Mark[] = [];

/** A panel's picks would be taken for the run's, so they show only before it starts. */
export function usePicks(marks: Mark[]): void {
  const { isOnCanvas } = useSubject();
  useMarks('exhibit-picks', !isOnCanvas || step.value === 0 ? marks : NONE);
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
export function useChosen(): Uint32Array {
  const { chosen = '' } = useSubject().panel;
  const numbers = (): number[] => chosen.split('.').flatMap((text) => wholeNumber(text) ?? []);
  return useMemo((): Uint32Array => Uint32Array.from(numbers()), [chosen]);
}

/** Goes on from these values by hand. */
export function choose(values: boolean[]): void {
  const numbers = values.flatMap((value: boolean, at: number): number | [] => (value ? at : []));
  show({ chosen: numbers.join('.') || undefined, read: undefined, gadget: undefined });
}

/**
 * The hitting set to read back: the panel's `read` is `run`, `optimum`, or the seed of a careless one.
 * It is `undefined` without that, and while the set is being found.
 */
export function useSetToRead(): Uint32Array | undefined {
  const { board, run, optimum, panel } = useSubject();
  const { read } = panel;
  return useMemo((): Uint32Array | undefined => {
    if (read === undefined) return undefined;
    if (read === 'run') return board.runHittingSet();
    if (read === 'optimum') return optimum && Uint32Array.from(optimum.points);
    return board.carelessHittingSet(wholeNumber(read) ?? 1);
  }, [run, optimum, read]);
}

export function countTrue(values: boolean[]): number {
  return values.filter(Boolean).length;
}
