// A tap, or the first click of a double-click, may change the page. What follows then lands on something else.

const nameOf = (control: Element | null): string | undefined =>
  control?.getAttribute('aria-label') ?? control?.textContent;

/**
 * Ignores that second click if it finds another control, or a button with `data-once`, whose meaning
 * changes with each press. A held Enter does not press such a button again either.
 */
export function ignoreStraySecondPresses(): void {
  let first: { control: Element | null; name?: string } = { control: null };
  const controlOf = ({ target }: Event): Element | null =>
    (target as Element).closest?.('button, a') ?? null;
  const onClick = (event: MouseEvent): void => {
    const control = controlOf(event);
    if (event.detail < 2) first = { control, name: nameOf(control) };
    // Play keeps its element and changes its name. Next keeps its name, on a new screen.
    const isSame = control === first.control || nameOf(control) === first.name;
    if (event.detail < 2 || !control || (isSame && !control.hasAttribute('data-once'))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // After a tap, the browser sends mouse events to whatever is under the finger by then.
  let tapped: HTMLCanvasElement | undefined;
  const onPress = ({ target, pointerType }: PointerEvent): void => {
    tapped = target instanceof HTMLCanvasElement && pointerType !== 'mouse' ? target : undefined;
  };
  const afterTap = (event: MouseEvent): void => {
    if (!tapped || event.target === tapped || event.detail === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    tapped.focus({ preventScroll: true });
    first = { control: null };
  };
  const onKey = (event: KeyboardEvent): void => {
    const isHeld = event.repeat && event.key === 'Enter';
    if (isHeld && controlOf(event)?.hasAttribute('data-once')) event.preventDefault();
  };
  window.addEventListener('pointerdown', onPress, { capture: true });
  window.addEventListener('mousedown', afterTap, { capture: true });
  window.addEventListener('click', afterTap, { capture: true });
  window.addEventListener('click', onClick, { capture: true });
  window.addEventListener('keydown', onKey, { capture: true });
}
