import { effect, untracked } from '@preact/signals';
import { edits } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawingVersion, runVersion } from '../../state/facts.ts';
import { canEdit } from '../../state/permissions.ts';
import { holding } from '../../state/solving.ts';
import { theme } from '../../state/theme.ts';
import {
  covered,
  currentCamera,
  followBand,
  paintRequests,
  stageSize,
  view,
} from '../../state/view.ts';

/** Keeps the canvas sharp and up to date. Returns the way to stop. */
export function keepPainted(canvas: HTMLCanvasElement): () => void {
  const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  let frame = 0;

  const paint = (): void => {
    cancelAnimationFrame(frame);
    frame = 0;
    if (holding.value) return;
    followBand();
    const shown = { ...view.value, camera: currentCamera() };
    const width = Math.max(1, Math.round(shown.width * devicePixelRatio));
    const height = Math.max(1, Math.round(shown.height * devicePixelRatio));
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    const controls = Float64Array.from(covered.value);
    explorer.paint(context, shown, theme.value, width / shown.width, canEdit.value, controls);
  };

  const resizes = new ResizeObserver((): void => {
    const { width, height } = canvas.getBoundingClientRect();
    if (width === 0 || height === 0) return;
    stageSize.value = { width, height };
    paint();
  });
  try {
    // This box also changes with the pixel ratio, when the window moves to another screen.
    resizes.observe(canvas, { box: 'device-pixel-content-box' });
  } catch {
    resizes.observe(canvas);
  }

  let wasHolding = false;
  let paintedEdits = edits.peek();
  const stop = effect((): void => {
    for (const cause of [
      view,
      theme,
      canEdit,
      covered,
      paintRequests,
      drawingVersion,
      runVersion,
    ]) {
      cause.value;
    }
    const hasArrived = (wasHolding || edits.value > paintedEdits) && !holding.value;
    [wasHolding, paintedEdits] = [holding.value, edits.value];
    // By the next frame, a drag may have dropped this run again.
    if (hasArrived) untracked(paint);
    else frame ||= requestAnimationFrame(paint);
  });
  return (): void => {
    stop();
    resizes.disconnect();
    cancelAnimationFrame(frame);
  };
}
