/** A clicker must work whichever control the lecturer touched last. */
function isClicker(event: Event): boolean {
  const isPageKey = event instanceof KeyboardEvent && ['PageUp', 'PageDown'].includes(event.key);
  return isPageKey && document.querySelector('[data-mode="present"]') !== null;
}

/** Once a field's text is an edit of the drawing, it is that edit which is undone or redone. */
function isUndoOfCommitted(event: Event): boolean {
  if (!(event instanceof KeyboardEvent && (event.ctrlKey || event.metaKey))) return false;
  return /^[yz]$/i.test(event.key) && (event.target as HTMLElement).dataset?.committed === 'true';
}

/** Makes a field hand over what is being typed in it, as leaving it would. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.blur();
  field.focus({ preventScroll: true });
}

/** Whether a key belongs to a field or a dialog, and not to the page's shortcuts. */
export function isTaken(event: Event): boolean {
  const passesFields = isClicker(event) || isUndoOfCommitted(event);
  const owner = passesFields ? 'dialog' : 'input, textarea, select, dialog, [contenteditable]';
  return event.defaultPrevented || (event.target as Element).closest?.(owner) != null;
}

/** How a shortcut's name begins on this system. */
export const MODIFIER = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';
