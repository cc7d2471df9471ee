// How the drawing is looked at: the stage's size, the camera, and what is shown over it.
import { computed, signal } from '@preact/signals';
import type { Camera, Mark, Target, View } from '../../wasm/hitseg.js';
import { display } from './activity.ts';
import { explorer } from './engine.ts';
import { isDrawing, isGuessing, time } from './playback.ts';
import { blockStep, focus, hover } from './pointing.ts';
import { status } from './solving.ts';
import { reducedMotion } from './theme.ts';

const GLIDE_MS = 280;
/** In CSS pixels. In a lower embed, the band would leave too little of the drawing. */
const LEAST_WITH_BAND = 240;

/** In CSS pixels. */
export const stageSize = signal({ width: 800, height: 600 });
/** `undefined` fits the whole drawing, and goes on fitting it. */
export const camera = signal<Camera | undefined>(undefined);
/** While a figure is about these points, the drawing is fitted round them, and has no band. */
export const crop = signal<number[]>([]);
/** Overrides parts of the view: a lesson conceals an outcome, a dragged shift looks ahead. */
export const viewOverride = signal<Partial<View>>({});
export const paintRequests = signal(0);
/** Of the band under the drawing, as it was last painted. */
export const bandHeight = signal(0);
/** Whether a pointer is down on the drawing. */
export const isPressed = signal(false);
/** The left, top, right and bottom of each control that lies over the drawing. */
export const covered = signal<number[]>([]);

const scale = computed((): number => {
  const { width, height } = stageSize.value;
  if (display.value !== 'present') return Math.max(0.9, Math.min(width / 780, height / 540, 1.5));
  // The drawing's type keeps step with the page's, which present.css sets for the back row.
  return Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 14;
});

export const view = computed((): View => {
  const isCropped = crop.value.length > 0;
  const shown: View = {
    ...stageSize.value,
    camera: camera.value,
    time: time.value,
    scale: scale.value,
    hover: hover.value,
    focus: focus.value,
    blockStep: blockStep.value,
    strip: !isCropped && (display.value !== 'embed' || stageSize.value.height >= LEAST_WITH_BAND),
    legend: display.value !== 'figure',
    // Neither a drag nor the wait for a new run may move the drawing.
    heldBand: isPressed.value || status.value.kind === 'solving' ? bandHeight.peek() : undefined,
    unfaded: isDrawing.value,
    gauges: !isCropped,
    conceal: isGuessing.value,
    ...viewOverride.value,
  };
  if (isCropped) shown.camera ??= explorer.fitAround(shown, Uint32Array.from(crop.value));
  return shown;
});

let followed: { camera?: Camera; height?: number } = {};

/** Call before painting. As the band opens, what was in view above it shrinks to stay there. */
export function followBand(): void {
  const { height } = view.value;
  const [held, above] = [camera.value, explorer.drawingHeight(view.value)];
  const before = height - bandHeight.value;
  if (
    held &&
    held === followed.camera &&
    height === followed.height &&
    Math.abs(above - before) > 0.01
  ) {
    camera.value = { ...held, zoom: (held.zoom * above) / before };
  }
  bandHeight.value = height - above;
  followed = { camera: camera.value, height };
}

/** For a change in the explorer that no signal tells of. */
export function requestPaint(): void {
  paintRequests.value = paintRequests.peek() + 1;
}

export function setMarks(layer: string, marks: Mark[]): void {
  explorer.setMarks(layer, marks);
  requestPaint();
}

export function currentCamera(): Camera {
  return view.value.camera ?? explorer.fit(view.value);
}

/** From CSS pixels on the stage to world units. */
export function toWorld(x: number, y: number): [number, number] {
  const centre = currentCamera();
  const [width, height] = [view.value.width, explorer.drawingHeight(view.value)];
  return [centre.x + (x - width / 2) / centre.zoom, centre.y - (y - height / 2) / centre.zoom];
}

/** Glides to `target`, or to the whole drawing. Any other move of the camera ends the glide. */
export function zoomTo(target?: Target): void {
  if (!target && crop.value.length > 0) {
    // The stage is laid out anew, which would end a glide.
    [crop.value, camera.value] = [[], undefined];
    return;
  }
  const [from, to] = [currentCamera(), explorer.fit(view.value, target)];
  const started = performance.now();
  let shown = camera.value;
  const glide = (): void => {
    if (camera.value !== shown) return;
    const elapsed = reducedMotion.value ? 1 : (performance.now() - started) / GLIDE_MS;
    if (elapsed >= 1) {
      camera.value = target && to;
      return;
    }
    const share = 1 - (1 - elapsed) ** 3;
    const mix = (a: number, b: number): number => a + (b - a) * share;
    const zoom = 1 / mix(1 / from.zoom, 1 / to.zoom);
    camera.value = shown = { x: mix(from.x, to.x), y: mix(from.y, to.y), zoom };
    requestAnimationFrame(glide);
  };
  glide();
}
