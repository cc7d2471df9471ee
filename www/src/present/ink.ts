// The lecturer's pen and laser pointer. Ink lies over the page, and is no part of the drawing.
import { signal } from '@preact/signals';
import type { Spot } from '../explorer/editor/navigate.ts';
import { explorer } from '../state/engine.ts';
import { currentCamera, toWorld, view } from '../state/view.ts';
import { hasSeenPen } from '../ui/palm.ts';
import { placeOf } from '../ui/pointer.ts';

export type Pointer = 'pen' | 'laser';

/** Ink stays on what it was written on, as that moves. */
export interface Stroke {
  on: HTMLElement;
  /** Its places are then in world units, and otherwise in shares of the size of `on`. */
  isOnDrawing: boolean;
  places: Spot[];
}

/** These still work while a pointer is in the hand. */
const CONTROLS = 'button, a, input, select, textarea, summary, dialog';
const SURFACES = 'canvas, .figure, .prose, .question, .pseudocode, .panel, main';
const PEN_ERASER = 32;
/** In CSS pixels. */
const ERASER_REACH = 14;
const TRAIL_MS = 350;

export const pointer = signal<Pointer | undefined>(undefined);
export const strokes = signal<Stroke[]>([]);
/** Where the laser has just been, ending where it is. */
export const laser = signal<Spot[]>([]);

/** Takes it up, or puts it down again. */
export function togglePointer(chosen: Pointer): void {
  pointer.value = pointer.value === chosen ? undefined : chosen;
}

export function clearInk(): void {
  strokes.value = [];
}

function placeIn({ on, isOnDrawing }: Stroke, event: PointerEvent): Spot {
  const [x, y] = placeOf(event, on);
  return isOnDrawing ? toWorld(x, y) : [x / on.offsetWidth, y / on.offsetHeight];
}

/** Its places in the window. None if what it was written on is out of sight. */
export function spotsOf({ on, isOnDrawing, places }: Stroke): Spot[] {
  const { left, top, width, height } = on.getBoundingClientRect();
  if (width === 0) return [];
  if (!isOnDrawing) return places.map(([x, y]): Spot => [left + x * width, top + y * height]);
  const [[worldLeft, worldTop], { zoom }] = [toWorld(0, 0), currentCamera()];
  return places.map(([x, y]): Spot => [left + (x - worldLeft) * zoom, top + (worldTop - y) * zoom]);
}

function beginStroke(event: PointerEvent): Stroke {
  const on = (event.target as Element).closest(SURFACES) as HTMLElement;
  const isOnDrawing =
    on instanceof HTMLCanvasElement && placeOf(event, on)[1] < explorer.drawingHeight(view.value);
  const stroke: Stroke = { on, isOnDrawing, places: [] };
  strokes.value = [...strokes.value, stroke];
  return stroke;
}

function eraseAt({ clientX, clientY }: PointerEvent): void {
  const isNear = ([x, y]: Spot): boolean => Math.hypot(x - clientX, y - clientY) < ERASER_REACH;
  strokes.value = strokes.value.filter((stroke: Stroke): boolean => !spotsOf(stroke).some(isNear));
}

function pointAt({ clientX, clientY, buttons }: PointerEvent): void {
  const spot: Spot = [clientX, clientY];
  const last = laser.value.at(-1);
  laser.value = buttons > 0 ? [...laser.value, spot] : [spot];
  window.setTimeout((): void => {
    if (last) laser.value = laser.value.filter((other: Spot): boolean => other !== last);
  }, TRAIL_MS);
}

/** Takes every press that is not on a control, until `signal` aborts. */
export function followPointer(held: Pointer, signal: AbortSignal): void {
  let writing: { pointerId: number; stroke: Stroke } | undefined;
  const write = (event: PointerEvent): void => {
    const isPress = event.type === 'pointerdown';
    if (event.buttons & PEN_ERASER) eraseAt(event);
    else if (isPress && !writing && event.button === 0) {
      writing = { pointerId: event.pointerId, stroke: beginStroke(event) };
    }
    if (writing?.pointerId !== event.pointerId) return;
    // A quick pen is sampled more often than it is reported.
    const samples = event.getCoalescedEvents?.() ?? [];
    for (const sample of samples.length > 0 ? samples : [event]) {
      writing.stroke.places.push(placeIn(writing.stroke, sample));
    }
    strokes.value = [...strokes.value];
  };
  const follow = (event: PointerEvent): void => {
    const target = event.target as Element;
    const isOnPage = target.closest('main') && !target.closest(CONTROLS);
    if (!isOnPage && writing?.pointerId !== event.pointerId) {
      laser.value = [];
      return;
    }
    event.stopPropagation();
    // Once there is a pen, a touch is its hand.
    if (event.pointerType === 'touch' && hasSeenPen()) return;
    if (held === 'laser') pointAt(event);
    else write(event);
  };
  const lift = ({ type, pointerId, pointerType }: PointerEvent): void => {
    if (pointerType === 'touch') laser.value = [];
    if (writing?.pointerId !== pointerId) return;
    const { stroke } = writing;
    // It turned out to be a palm.
    if (type === 'pointercancel') strokes.value = strokes.value.filter((kept) => kept !== stroke);
    writing = undefined;
  };
  const dim = (): void => {
    laser.value = [];
  };
  const options = { capture: true, signal };
  addEventListener('pointerdown', follow, options);
  addEventListener('pointermove', follow, options);
  addEventListener('pointerup', lift, options);
  addEventListener('pointercancel', lift, options);
  document.documentElement.addEventListener('pointerleave', dim, { signal });
  signal.addEventListener('abort', dim);
}
