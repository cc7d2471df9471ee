// Where the keyboard is, on a lesson's screen.
import { display } from '../../state/activity.ts';

const MOVES: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
};

/** In a frame that nobody has touched, taking the focus would take it from the page round it. */
export function focusScreen(text: HTMLElement | null): void {
  const isElsewhere = !document.hasFocus() || document.querySelector('dialog[open]');
  if (!isElsewhere) text?.focus({ preventScroll: true, focusVisible: false });
}

/** Among a question's buttons the arrows move the focus. Only a clicker's turn the screen. */
export function moveAmongOptions(event: KeyboardEvent): void {
  const [move, button] = [MOVES[event.key], event.target];
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey);
  if (!move || !isPlain || !(button instanceof HTMLButtonElement)) return;
  if (display.peek() === 'present') return;
  event.preventDefault();
  const all = button.closest('.choices, .toggles')?.querySelectorAll('button') ?? [button];
  const shown = [...all].filter((other) => other.offsetParent);
  shown.at((shown.indexOf(button) + move) % shown.length)?.focus();
}
