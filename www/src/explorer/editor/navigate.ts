// Moving the camera.
import { explorer } from '../../state/engine.ts';
import { camera, currentCamera, toWorld, view } from '../../state/view.ts';

/** Pixels in a world unit: from the largest coordinates in view to their ninth decimal. */
const LEAST_ZOOM = 1e-8;
const MOST_ZOOM = 1e11;
export const ZOOM_STEP = 1.4;

export type Spot = [number, number];

/** In CSS pixels. */
export function panBy(right: number, down: number): void {
  const { x, y, zoom } = currentCamera();
  camera.value = { x: x - right / zoom, y: y + down / zoom, zoom };
}

/** What is under `spot` stays there; without one, the centre does. */
export function zoomBy(factor: number, spot?: Spot): void {
  const before = currentCamera();
  const [x, y] = toWorld(
    ...(spot ?? [view.value.width / 2, explorer.drawingHeight(view.value) / 2]),
  );
  const zoom = Math.max(LEAST_ZOOM, Math.min(before.zoom * factor, MOST_ZOOM));
  const kept = before.zoom / zoom;
  camera.value = { x: x + (before.x - x) * kept, y: y + (before.y - y) * kept, zoom };
}

/** Two fingers have moved from `before` to `after`. */
export function pinch(before: Spot[], after: Spot[]): void {
  const middle = ([a, b]: Spot[]): Spot => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const span = ([a, b]: Spot[]): number => Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1]));
  const [from, to] = [middle(before), middle(after)];
  panBy(to[0] - from[0], to[1] - from[1]);
  zoomBy(span(after) / span(before), to);
}

/** A mouse's wheel and a touchpad's pinch zoom; two fingers on a touchpad pan. */
export function followWheel(event: WheelEvent, spot: Spot): void {
  const inLines = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL;
  const [right, down] = [event.deltaX, event.deltaY].map((by: number): number =>
    inLines ? 33 * by : by,
  );
  const isNotch = right === 0 && Math.abs(down) >= 50;
  if (event.shiftKey) panBy(-(right || down), 0);
  else if (isNotch) zoomBy(1.2 ** -Math.max(-3, Math.min(down / 100, 3)), spot);
  else if (event.ctrlKey || event.metaKey) zoomBy(Math.exp(-down / 100), spot);
  else panBy(-right, -down);
}
