// "Make it fractional": the search in a worker, and its change as one undo step.
import type { Explanation } from '../../../../wasm/hitseg.js';
import { SearchedChange } from '../searched-change.ts';

const change: SearchedChange<Explanation> = new SearchedChange();

export const {
  searching,
  report: explanation,
  cancel: cancelSearch,
  dismiss: dismissExplanation,
} = change;

export function makeFractional(): Promise<void> {
  return change.search(async (lane, open) => {
    const made = await lane.call('makeFractional', [open]);
    change.take(made.drawing);
    change.tell(made.explanation);
  });
}
