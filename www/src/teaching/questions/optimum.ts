import type { Explorer } from '../../../wasm/hitseg.js';
import type { Lane } from '../../worker/lane.ts';
import { OPTIMUM_SECONDS } from '../format/limits.ts';

/** Gives a solved board its optimum, if that can be proved in time. */
export async function proveOptimum(board: Explorer, lane: Lane): Promise<void> {
  const snapshot = board.snapshot();
  if (!snapshot || board.optimumCost() !== undefined) return;
  const best = await lane.call('findOptimum', [snapshot, OPTIMUM_SECONDS]);
  if (best.proved) board.setOptimum(Uint32Array.from(best.points));
}
