// A hand that rests on the screen while it holds a pen is not pointing at anything.

/** In ms. For so long after a pen was last seen, its hand is taken to be near. */
const PEN_NEAR = 1000;
/** In CSS pixels. No fingertip is this wide. */
const PALM_WIDTH = 90;
const ENDS = ['pointerup', 'pointercancel'];

let penSeenAt: number | undefined;

export const hasSeenPen = (): boolean => penSeenAt !== undefined;

/** Call before anything else listens for pointers, so that nothing else hears of a palm. */
export function ignorePalms(): void {
  /** The touches that are down: where each finger began, and which are palms. */
  const fingers = new Map<number, PointerEvent>();
  const palms = new Set<number>();
  let [isPenDown, wasPalmLast] = [false, false];

  /** Whoever took this touch for a finger drops its gesture. */
  const disown = (press: PointerEvent): void => {
    const { pointerId, pointerType, isPrimary, target } = press;
    const cancel = { pointerId, pointerType, isPrimary, bubbles: true };
    target?.dispatchEvent(new PointerEvent('pointercancel', cancel));
    fingers.delete(pointerId);
    palms.add(pointerId);
  };
  const followPen = (event: PointerEvent): void => {
    penSeenAt = event.timeStamp;
    isPenDown = event.buttons > 0;
    if (event.type === 'pointerdown') for (const press of [...fingers.values()]) disown(press);
  };
  const followTouch = (event: PointerEvent): void => {
    const { type, pointerId, timeStamp } = event;
    const isWide = Math.max(event.width, event.height) >= PALM_WIDTH;
    if (type === 'pointerdown') {
      const isPenNear = isPenDown || timeStamp - (penSeenAt ?? -PEN_NEAR) < PEN_NEAR;
      if (isPenNear || isWide) palms.add(pointerId);
      else fingers.set(pointerId, event);
    } else if (isWide && type === 'pointermove') {
      const press = fingers.get(pointerId);
      if (press) disown(press);
    }
    wasPalmLast = palms.has(pointerId);
    if (wasPalmLast) event.stopImmediatePropagation();
    if (ENDS.includes(type)) for (const touches of [fingers, palms]) touches.delete(pointerId);
  };
  const follow = (event: PointerEvent): void => {
    wasPalmLast = false;
    if (event.pointerType === 'pen') followPen(event);
    if (event.pointerType === 'touch') followTouch(event);
  };
  for (const type of ['pointerdown', 'pointermove', ...ENDS]) {
    addEventListener(type, follow as EventListener, { capture: true });
  }
  // Else a palm that is lifted would click what it lay on.
  const stopClick = (event: TouchEvent): void => {
    if (wasPalmLast && event.cancelable) event.preventDefault();
  };
  addEventListener('touchend', stopClick, { capture: true });
}
