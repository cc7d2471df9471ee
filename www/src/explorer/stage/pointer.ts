// The pointer's part in playback: hovering, picking and dragging a shift. The editor gets the rest.
import { batch, signal } from '@preact/signals';
import type { Grip, Target } from '../../../wasm/hitseg.js';
import { setShift } from '../../state/actions.ts';
import { isScripted } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { canEdit, may } from '../../state/permissions.ts';
import { chapter, isGuessing, lastStep, pause } from '../../state/playback.ts';
import { focus, hold, isSame, pick, pickable, setHover } from '../../state/pointing.ts';
import { isPressed, view, viewOverride } from '../../state/view.ts';
import { commitTyping } from '../../ui/keys.ts';
import { placeOf, reachOf } from '../../ui/pointer.ts';
import { tool } from '../editor/tools.ts';

/** The largest shift that a drag gives; 1 itself is not a shift. */
const LAST_SHIFT = 0.999;

/** Where the hovering pointer is on the stage. */
export const pointerAt = signal<[number, number] | undefined>(undefined);

export function followPointer(canvas: HTMLCanvasElement): () => void {
  const listening = new AbortController();
  const on = (type: string, listener: (event: PointerEvent) => void): void =>
    canvas.addEventListener(type, listener as EventListener, {
      capture: true,
      signal: listening.signal,
    });
  /** Above the band, a tool that draws or erases does just that, on a gauge or a block too. */
  const isForTool = (event: PointerEvent): boolean =>
    canEdit.value &&
    !['select', 'pan'].includes(tool.value) &&
    placeOf(event, canvas)[1] <= explorer.drawingHeight(view.value);
  const targetOf = (event: PointerEvent): Target | undefined => {
    const target = explorer.targetAt(view.value, ...placeOf(event, canvas), reachOf(event));
    const isOfRun = target?.kind === 'row' || target?.kind === 'block';
    return isOfRun && isForTool(event) ? undefined : target;
  };
  const gripOf = (event: PointerEvent): Grip | undefined =>
    (isScripted.value && !view.value.gauges) || isForTool(event)
      ? undefined
      : explorer.gripAt(view.value, ...placeOf(event, canvas), reachOf(event));
  const isPickable = (target: Target | undefined): boolean =>
    target !== undefined && pickable.value?.includes(target.kind) === true;
  let drag: ShiftDrag | undefined;
  /** What a finger picks, if it is lifted there. */
  let touched: Target | undefined;

  on('pointerdown', (event: PointerEvent): void => {
    touched = undefined;
    if (drag) event.stopImmediatePropagation();
    if (drag || event.button !== 0 || !event.isPrimary) return;
    // Else the field's edit would come in the middle of this gesture, and end it.
    commitTyping();
    isPressed.value = true;
    const [grip, target] = [gripOf(event), targetOf(event)];
    // A finger has no hover of its own.
    if (event.pointerType === 'touch') setHover(target);
    if (grip) {
      event.stopImmediatePropagation();
      canvas.setPointerCapture(event.pointerId);
      drag = new ShiftDrag(grip, placeOf(event, canvas)[0]);
    } else if (target && isPickable(target)) {
      event.stopImmediatePropagation();
      // A finger may be starting to scroll the page, and the browser then cancels it.
      if (event.pointerType === 'touch') touched = target;
      else pick(target);
    } else if (target?.kind === 'block' && !view.value.conceal && may.inspectRun.value) {
      pause();
      hold(target);
    }
    pointerAt.value = undefined;
  });
  on('pointermove', (event: PointerEvent): void => {
    if (drag) {
      event.stopImmediatePropagation();
      if (event.isPrimary) drag.moveTo(placeOf(event, canvas)[0]);
      return;
    }
    const target = event.buttons === 0 ? targetOf(event) : undefined;
    setHover(target);
    pointerAt.value = target && placeOf(event, canvas);
    const isOnGrip = event.buttons === 0 && gripOf(event) !== undefined;
    canvas.dataset.over = isOnGrip ? 'shift' : isPickable(target) ? 'choice' : '';
  });
  const release = (event: PointerEvent): void => {
    if (touched && event.type === 'pointerup' && isSame(touched, targetOf(event))) pick(touched);
    touched = undefined;
    if (!drag || !event.isPrimary) return;
    event.stopImmediatePropagation();
    drag.end();
    drag = undefined;
  };
  const lift = (): void => {
    isPressed.value = false;
  };
  for (const type of ['pointerup', 'pointercancel']) {
    window.addEventListener(type, lift, { capture: true, signal: listening.signal });
  }
  on('pointerup', release);
  on('pointercancel', release);
  on('pointerleave', (): void => {
    setHover(undefined);
    pointerAt.value = undefined;
  });
  return (): void => listening.abort();
}

/** While a shift is dragged, the picture looks ahead to the blocks and repairs that it leads to. */
class ShiftDrag {
  readonly #grip: Grip;
  /** A lattice moves with the pointer from wherever it was taken; a gauge jumps to it. */
  readonly #offset: number;
  readonly #focusBefore = focus.value;
  readonly #overrideBefore = viewOverride.value;

  constructor(grip: Grip, x: number) {
    this.#grip = grip;
    this.#offset = grip.wraps ? explorer.shifts()[grip.row] - (x - grip.origin) / grip.unit : 0;
    setHover(undefined);
    this.moveTo(x);
  }

  moveTo(x: number): void {
    const { row, origin, unit, wraps } = this.#grip;
    const pulled = (x - origin) / unit + this.#offset;
    const shift = wraps ? pulled - Math.floor(pulled) : Math.max(0, pulled);
    batch((): void => {
      // Three places keep links short and match the number shown.
      setShift(row, Math.min(LAST_SHIFT, Math.round(shift * 1000) / 1000));
      focus.value = { kind: 'row', index: row };
      const isHidden = isGuessing.value || !may.inspectRun.value;
      if (!isHidden && (!isScripted.value || chapter.value !== 'shift')) {
        viewOverride.value = { ...this.#overrideBefore, time: lastStep.value - 1 };
      }
    });
  }

  end(): void {
    batch((): void => {
      viewOverride.value = this.#overrideBefore;
      focus.value = this.#focusBefore?.kind === 'row' ? focus.value : undefined;
    });
  }
}
