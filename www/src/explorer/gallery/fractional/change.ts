// "Make it fractional": the search in a worker, and its change as one undo step.
import { computed, signal } from '@preact/signals';
import type { Explanation } from '../../../../wasm/hitseg.js';
import { edit } from '../../../state/actions.ts';
import { explorer } from '../../../state/engine.ts';
import { drawingVersion } from '../../../state/facts.ts';
import { showProblem } from '../../../state/messages.ts';
import { Lane } from '../../../worker/lane.ts';

const lane = new Lane();
const made = signal<{ version: number; explanation: Explanation } | undefined>(undefined);

export const searching = signal(false);
/** It holds until the drawing changes again. */
export const explanation = computed((): Explanation | undefined =>
  made.value?.version === drawingVersion.value ? made.value.explanation : undefined,
);

export function cancelSearch(): void {
  lane.cancel();
}

export function dismissExplanation(): void {
  made.value = undefined;
}

export async function makeFractional(): Promise<void> {
  // An answer for an older drawing would overwrite the newer one.
  const stopWatching = drawingVersion.subscribe(cancelSearch);
  searching.value = true;
  try {
    const { drawing, explanation } = await lane.call('makeFractional', [explorer.save(0)]);
    edit((): void => explorer.takeChange(Uint8Array.from(drawing)));
    made.value = { version: drawingVersion.value, explanation };
  } catch (error) {
    showProblem(error);
  } finally {
    stopWatching();
    searching.value = false;
  }
}
