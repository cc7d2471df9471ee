import { display } from '../state/activity.ts';

/** Clickers send the page keys, or one pair of the arrows. */
const TURNS: Record<string, 1 | -1 | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};
/** By a key's place, without and with Shift. */
const SIGNS: Record<string, string | undefined> = {
  Minus: '-_',
  Equal: '=+',
  Period: '.>',
  Slash: '/?',
};

const isPresenting = (): boolean => display.peek() === 'present';

/**
 * A key's name for shortcuts, with a letter in lower case. On a layout of another script it is the
 * Latin letter or the sign that the same key bears, as for the browser's own shortcuts.
 */
export function keyOf(event: KeyboardEvent): string {
  // Autofill sends an event without these.
  const { key = '', code = '', keyCode } = event;
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  const isNamed = /^[A-Z]\w+$/.test(key) && !['Process', 'Unidentified'].includes(key);
  if (isNamed || event.getModifierState?.('AltGraph')) return key;
  // Unlike `code`, this follows a Latin layout such as Dvorak.
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  if (/^[ -~\p{Script=Latin}]$/u.test(key)) return key;
  const letter = /^Key([A-Z])$/.exec(code)?.[1].toLowerCase();
  return letter ?? SIGNS[code]?.[Number(event.shiftKey)] ?? key;
}

/** 1 for the next step or screen, -1 for the one before. */
export function turnOf(event: KeyboardEvent): 1 | -1 | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (event.key === ' ' && isPresenting()) return event.shiftKey ? -1 : 1;
  const scrolls = /^Arrow(Up|Down)$/.test(event.key) && !isPresenting() && isInScroller(event);
  return scrolls ? undefined : TURNS[event.key];
}

function isInScroller({ target }: Event): boolean {
  for (let box = target as Element | null; box instanceof Element; box = box.parentElement) {
    const isOverflowing = box.scrollHeight > box.clientHeight + 1;
    if (box === document.documentElement) return isOverflowing;
    if (isOverflowing && /auto|scroll/.test(getComputedStyle(box).overflowY)) return true;
  }
  return false;
}

/** A clicker must work whichever control the lecturer touched last, but for a text's own keys. */
function isClicker(event: Event): boolean {
  if (!(event instanceof KeyboardEvent && isPresenting() && turnOf(event))) return false;
  const isIn = (selector: string): boolean => (event.target as Element).closest?.(selector) != null;
  if (event.key.startsWith('Page')) return true;
  if (event.key === ' ') return isIn('select, [type=range]');
  if (/Up|Down/.test(event.key)) return !isIn('textarea');
  return isIn('select, [type=checkbox]');
}

/** Once a field's text is an edit of the drawing, it is that edit which is undone or redone. */
function isUndoOfCommitted(event: Event): boolean {
  if (!(event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey))) return false;
  return /^[yz]$/.test(keyOf(event)) && (event.target as HTMLElement).dataset?.committed === 'true';
}

/** Makes a field hand over what is being typed in it, as leaving it would. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.blur();
  field.focus({ preventScroll: true });
}

/** A slider, a tick or a list has no use for most letters, and leaves them to the shortcuts. */
function isUnusedByControl(event: Event): boolean {
  const { target } = event;
  const key = event instanceof KeyboardEvent ? (event.key ?? '') : '';
  if (/^(Arrow|Page|Home|End|Enter| )/.test(key)) return false;
  if (target instanceof HTMLSelectElement) {
    const isInitial = ({ text }: HTMLOptionElement): boolean =>
      text.toLowerCase().startsWith(key.toLowerCase());
    return ![...target.options].some(isInitial);
  }
  return target instanceof HTMLInputElement && ['range', 'checkbox', 'radio'].includes(target.type);
}

/** Whether a key belongs to a field or a dialog, and not to the page's shortcuts. */
export function isTaken(event: Event): boolean {
  // The focus falls out of a dialog when the control that had it goes.
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return true;
  if (isClicker(event) || isUndoOfCommitted(event) || isUnusedByControl(event)) return false;
  return (event.target as Element).closest?.('input, textarea, select, [contenteditable]') != null;
}

/** How a shortcut's name begins on this system. */
export const MODIFIER = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';
