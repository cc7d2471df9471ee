// The editor's keys, and its clipboard.
import type { Command } from '../../../wasm/hitseg.js';
import { display } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { canEdit } from '../../state/permissions.ts';
import { currentCamera, zoomTo } from '../../state/view.ts';
import { isTaken, keyOf } from '../../ui/keys.ts';
import {
  cancelGesture,
  change,
  chooseTool,
  hasSelection,
  holdCamera,
  runCommand,
  visible,
} from './commands.ts';
import { focusField } from './Inspector.tsx';
import { ZOOM_STEP, zoomBy } from './navigate.ts';
import { helpOpen, TOOLS, type ToolInfo } from './tools.ts';
import { weightKey } from './typed-weight.ts';

/** With Ctrl or Command; a capital stands for Shift. */
const COMMANDS: Record<string, Command | undefined> = {
  z: 'undo',
  Z: 'redo',
  y: 'redo',
  a: 'select-all',
  d: 'duplicate',
  g: 'group',
  G: 'ungroup',
};
const PLAIN_COMMANDS: Record<string, Command | undefined> = {
  delete: 'delete',
  backspace: 'delete',
  x: 'points-at-crossings',
  j: 'join-neighbours',
};
const VIEW_KEYS: Record<string, (() => void) | undefined> = {
  f: (): void => zoomTo(),
  '+': (): void => zoomBy(ZOOM_STEP),
  '=': (): void => zoomBy(ZOOM_STEP),
  '-': (): void => zoomBy(1 / ZOOM_STEP),
  '?': (): void => {
    helpOpen.value = true;
  },
};
const NUDGES: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const LONG_NUDGE = 5;
/** Ends the editor's own copies, so that a paste adds them where a file's text would open. */
const COPY_MARK = '\t\n\t\n';

let isNudging = false;

/** It listens on the document, so it has a key before playback does. */
export function followKeys(signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent): void => {
    const action = isTaken(event) ? undefined : actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  };
  document.addEventListener('keydown', onKey, { signal });
  document.addEventListener('keyup', endNudge, { signal });
  window.addEventListener('blur', endNudge, { signal });
  document.addEventListener('copy', copy, { signal });
  document.addEventListener('cut', copy, { signal });
  document.addEventListener('paste', paste, { signal });
}

function actionOf(event: KeyboardEvent): (() => void) | undefined {
  const key = keyOf(event).toLowerCase();
  const hasModifier = event.ctrlKey || event.metaKey;
  if (event.altKey) return undefined;
  const weigh = canEdit.value && !hasModifier ? weightKey(event.key) : undefined;
  if (weigh) return weigh;
  if (!hasModifier && VIEW_KEYS[key]) return VIEW_KEYS[key];
  if (!canEdit.value) return undefined;

  // A presentation keeps the arrows for its clicker, and has its own use for Escape and W.
  const isPresenting = display.value === 'present';
  if (isPresenting && (key === 'w' || (key === 'escape' && !explorer.hasGesture()))) return;
  const direction = isPresenting ? undefined : NUDGES[event.key];
  if (direction && hasSelection.value) return (): void => nudge(direction, event);
  const command = hasModifier
    ? COMMANDS[event.shiftKey ? key.toUpperCase() : key]
    : PLAIN_COMMANDS[key];
  if (command) return (): void => runCommand(command);
  if (hasModifier) return undefined;
  const chosen = TOOLS.find((info: ToolInfo): boolean => info.key.toLowerCase() === key);
  if (chosen) return (): void => chooseTool(chosen.tool);
  if (key === 'escape') return stepOut;
  return key === 'w' && hasSelection.value ? focusField : undefined;
}

function stepOut(): void {
  if (explorer.hasGesture()) cancelGesture();
  else if (hasSelection.value) runCommand('select-none');
  else chooseTool('select');
}

function nudge([right, up]: [number, number], event: KeyboardEvent): void {
  if (explorer.hasGesture() && !isNudging) return;
  const steps = event.shiftKey ? LONG_NUDGE : 1;
  const follow = !(event.ctrlKey || event.metaKey);
  isNudging = true;
  holdCamera();
  change((): void => explorer.nudge(steps * right, steps * up, 1 / currentCamera().zoom, follow));
}

function endNudge(): void {
  if (isNudging) change((): void => explorer.release());
  isNudging = false;
}

function copy(event: ClipboardEvent): void {
  const isTextSelected = document.getSelection()?.isCollapsed === false;
  if (isTaken(event) || isTextSelected || !canEdit.value || !hasSelection.value) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', explorer.copySelection() + COPY_MARK);
  if (event.type === 'cut') runCommand('delete');
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain').replaceAll('\r', '') ?? '';
  if (isTaken(event) || !canEdit.value || !text.endsWith(`\n${COPY_MARK}`)) return;
  event.preventDefault();
  const wasEmpty = drawing.value.points + drawing.value.segments === 0;
  change((): void => explorer.paste(text, visible()));
  if (wasEmpty) zoomTo();
}
