// Puts a screen's drawing on the canvas.
import type { Camera, Explorer, View } from '../../../wasm/hitseg.js';
import { openDrawing, origin } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawingVersion } from '../../state/facts.ts';
import { params } from '../../state/params.ts';
import { status } from '../../state/solving.ts';
import { Lane } from '../../worker/lane.ts';
import { bytesOf } from '../format/drawings.ts';
import type { Drawing, Screen } from '../format/lesson.ts';
import { OPTIMUM_SECONDS } from '../format/limits.ts';

/** Up to here the optimum takes no time to speak of, and any task may need it. */
const MOST_POINTS_UNASKED = 100;

const lane = new Lane();

/** Gives a solved board its optimum, if the screen may speak of it and it can be proved. */
export async function proveOptimum(
  board: Explorer,
  screen: Screen,
  by: Lane = lane,
): Promise<void> {
  const snapshot = board.snapshot();
  const isNamed = /\bopt(imum)?\b/.test(JSON.stringify({ ...screen, drawing: undefined }));
  if (!snapshot || (board.drawingSummary().points > MOST_POINTS_UNASKED && !isNamed)) return;
  const version = drawingVersion.peek();
  const best = await by.call('findOptimum', [snapshot, OPTIMUM_SECONDS]);
  const isOutdated = board === explorer && version !== drawingVersion.peek();
  if (best.proved && !isOutdated) board.setOptimum(Uint32Array.from(best.points));
}

/** False if something else was opened meanwhile. Throws if the solver fails. */
export async function stage(drawing: Drawing, screen: Screen): Promise<boolean> {
  const { point: _, ...kept } = params.peek();
  const solving = openDrawing(bytesOf(drawing), { kind: 'lesson' }, { params: kept, at: 0 });
  const opened = origin.peek();
  await solving;
  const outcome = status.peek();
  if (origin.peek() !== opened) return false;
  if (outcome.kind === 'failed') throw new Error(outcome.cause);
  await proveOptimum(explorer, screen);
  return origin.peek() === opened;
}

/** The camera that shows a screen's `view`, in a picture of any shape. */
export function cameraFor(board: Explorer, screen: Screen, shown: View): Camera | undefined {
  if (!screen.view) return undefined;
  const [left, bottom, right, top] = screen.view;
  const zoom = Math.min(shown.width / (right - left), board.drawingHeight(shown) / (top - bottom));
  const isSane = zoom > 1e-9 && zoom < 1e12;
  return isSane ? { x: (left + right) / 2, y: (bottom + top) / 2, zoom } : undefined;
}
