// The first click of a double-click may change the page, and the second then lands on something else.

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
  const onKey = (event: KeyboardEvent): void => {
    const isHeld = event.repeat && event.key === 'Enter';
    if (isHeld && controlOf(event)?.hasAttribute('data-once')) event.preventDefault();
  };
  window.addEventListener('click', onClick, { capture: true });
  window.addEventListener('keydown', onKey, { capture: true });
}
