// Gets a screen's drawing ready: on the canvas, and for its question.
import type { Camera, Explorer, View } from '../../../wasm/hitseg.js';
import { go } from '../../navigation/go.ts';
import { panel } from '../../state/activity.ts';
import type { Lane } from '../../worker/lane.ts';
import { bytesOf } from '../format/drawings.ts';
import type { Drawing, Screen } from '../format/lesson.ts';
import { kindOf } from '../questions/kinds.ts';
import { proveOptimum } from '../questions/optimum.ts';

/** Up to here the optimum takes no time to speak of, and any task may need it. */
const MOST_POINTS_UNASKED = 100;

/** Gives a board what a worker must find for this screen: its optimum, and what its question needs. */
export async function searchFor(screen: Screen, board: Explorer, lane: Lane): Promise<void> {
  if (!board.isSolved()) return;
  const isNamed = /\bopt(imum)?\b/.test(JSON.stringify({ ...screen, drawing: undefined }));
  if (isNamed || board.drawingSummary().points <= MOST_POINTS_UNASKED) {
    await proveOptimum(board, lane);
  }
  await kindOf(screen)?.search?.(board, lane);
}

/** Throws if it is no drawing. Resolves once it is solved, or has given way to another. */
export function putOnCanvas(drawing: Drawing): Promise<boolean> {
  return go({
    drawing: { bytes: bytesOf(drawing), origin: { kind: 'lesson' }, at: 0 },
    panel: { ...panel.peek(), point: undefined },
  });
}

/** The camera that shows a screen's `view`, in a picture of any shape. */
export function cameraFor(board: Explorer, screen: Screen, shown: View): Camera | undefined {
  if (!screen.view) return undefined;
  const [left, bottom, right, top] = screen.view;
  const zoom = Math.min(shown.width / (right - left), board.drawingHeight(shown) / (top - bottom));
  const isSane = zoom > 1e-9 && zoom < 1e12;
  return isSane ? { x: (left + right) / 2, y: (bottom + top) / 2, zoom } : undefined;
}
