// Mouse, pen and fingers on the drawing: one of them edits or pans, and two fingers pinch.
import type { PointerInput, Tool } from '../../../wasm/hitseg.js';
import { display } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { canEdit } from '../../state/permissions.ts';
import { currentCamera, requestPaint, toWorld, view } from '../../state/view.ts';
import { placeOf, reachOf } from '../../ui/pointer.ts';
import { cancelGesture, change, hasSelection, holdCamera } from './commands.ts';
import { focusField } from './Inspector.tsx';
import { followWheel, panBy, pinch, type Spot } from './navigate.ts';
import { tool } from './tools.ts';

const MIDDLE_BUTTON = 1;
const PEN_ERASER = 5;

export function followGestures(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const down = new Map<number, Spot>();
  /** What the pointers that are down are doing. */
  let doing: Tool | 'pan' | undefined;

  const inputOf = (event: PointerEvent, using: Tool): PointerInput => {
    const [spot, reach] = [placeOf(event, canvas), reachOf(event)];
    return {
      tool: using,
      at: toWorld(...spot),
      pixel: 1 / currentCamera().zoom,
      reach: 1.5 * reach,
      target: explorer.targetAt(view.value, ...spot, reach),
      shift: event.shiftKey,
      free: event.altKey,
      alone: event.ctrlKey || event.metaKey,
    };
  };
  const isOnShelf = (event: MouseEvent): boolean =>
    placeOf(event, canvas)[1] > explorer.drawingHeight(view.value);

  const press = (event: PointerEvent): void => {
    const isUsable = [0, MIDDLE_BUTTON, PEN_ERASER].includes(event.button);
    if (!isUsable || (down.size === 0 && isOnShelf(event))) return;
    canvas.setPointerCapture(event.pointerId);
    down.set(event.pointerId, placeOf(event, canvas));
    if (down.size > 1 || event.button === MIDDLE_BUTTON || !canEdit.value || tool.value === 'pan') {
      if (doing && doing !== 'pan') cancelGesture();
      // Else the middle button starts the browser's own scrolling.
      if (event.button === MIDDLE_BUTTON) event.preventDefault();
      doing = 'pan';
      return;
    }
    const using = event.button === PEN_ERASER ? 'erase' : tool.value;
    doing = using;
    if (using !== 'select') holdCamera();
    change((): void => explorer.press(inputOf(event, using)));
  };

  const move = (event: PointerEvent): void => {
    const [before, spot] = [[...down.values()], placeOf(event, canvas)];
    if (down.has(event.pointerId)) down.set(event.pointerId, spot);
    else if (doing) return;
    const using = doing ?? tool.value;
    if (doing === 'pan') {
      if (down.size > 1) pinch(before, [...down.values()]);
      else panBy(spot[0] - before[0][0], spot[1] - before[0][1]);
    } else if (using !== 'pan' && doing) {
      holdCamera();
      change((): void => explorer.pointAt(inputOf(event, using)));
    } else if (using !== 'pan' && using !== 'select' && canEdit.value) {
      explorer.pointAt(inputOf(event, using));
      requestPaint();
    }
  };

  const lift = (event: PointerEvent): void => {
    if (!down.delete(event.pointerId) || down.size > 0) return;
    if (doing !== 'pan' && event.type === 'pointerup') change((): void => explorer.release());
    else if (doing !== 'pan') cancelGesture();
    doing = undefined;
  };

  const leave = (): void => {
    // This clears the dot that shows where a point would land.
    if (!explorer.hasGesture()) explorer.cancelGesture();
    requestPaint();
  };

  const wheel = (event: WheelEvent): void => {
    // In a frame, plain scrolling belongs to the page round it.
    if (display.value === 'embed' && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    followWheel(event, placeOf(event, canvas));
  };

  const editWeight = (): void => {
    if (canEdit.value && hasSelection.value && !explorer.hasGesture()) focusField();
  };

  canvas.addEventListener('pointerdown', press, { signal });
  canvas.addEventListener('pointermove', move, { signal });
  canvas.addEventListener('pointerup', lift, { signal });
  canvas.addEventListener('pointercancel', lift, { signal });
  canvas.addEventListener('pointerleave', leave, { signal });
  canvas.addEventListener('dblclick', editWeight, { signal });
  canvas.addEventListener('wheel', wheel, { signal, passive: false });
}
