/** A clicker must work whichever control the lecturer touched last. */
function isClicker(event: Event): boolean {
  const isPageKey = event instanceof KeyboardEvent && ['PageUp', 'PageDown'].includes(event.key);
  return isPageKey && document.querySelector('[data-mode="present"]') !== null;
}

/** Whether a key belongs to a field or a dialog, and not to the page's shortcuts. */
export function isTaken(event: Event): boolean {
  const owner = isClicker(event) ? 'dialog' : 'input, textarea, select, dialog, [contenteditable]';
  return event.defaultPrevented || (event.target as Element).closest?.(owner) != null;
}

/** How a shortcut's name begins on this system. */
export const MODIFIER = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';
