// The keys of a presentation, beside those that turn its steps and screens.
import { effect } from '@preact/signals';
import { chooseTool } from '../explorer/editor/commands.ts';
import { TOOLS, type ToolInfo, tool } from '../explorer/editor/tools.ts';
import { steer } from '../explorer/playback/steer.ts';
import { go } from '../navigation/go.ts';
import { BESIDES, beside } from '../state/activity.ts';
import { may } from '../state/permissions.ts';
import { togglePlay } from '../state/playback.ts';
import { endWhatIf, isWhatIfOpen } from '../state/what-if.ts';
import { isTaken, keyOf } from '../ui/keys.ts';
import { clearInk, pointer, togglePointer } from './ink.ts';
import { fillScreen, stopPresenting } from './presenting.ts';

/** Closing it keeps the changes on show. */
export function toggleWhatIf(): void {
  isWhatIfOpen.value = !isWhatIfOpen.value && may.askWhatIf.value;
  if (isWhatIfOpen.value) pointer.value = undefined;
  chooseTool('select');
}

function stepOut(): void {
  if (pointer.value) pointer.value = undefined;
  else if (isWhatIfOpen.value) toggleWhatIf();
  else stopPresenting();
}

const ACTIONS: Record<string, (() => unknown) | undefined> = {
  d: () => togglePointer('pen'),
  a: () => togglePointer('laser'),
  c: clearInk,
  t: () => go({ beside: BESIDES[(BESIDES.indexOf(beside.value) + 1) % BESIDES.length] }),
  k: () => may.play.value && steer(togglePlay),
  w: toggleWhatIf,
  Escape: stepOut,
};

/** Space goes on, so it must not also press the button that was used last. Enter still does. */
function keepSpace(event: KeyboardEvent): void {
  if (event.key === ' ' && !isTaken(event)) event.preventDefault();
}

/** Returns the way to stop, which also puts away all that the presentation took out. */
export function followPresenter(): () => void {
  const listening = new AbortController();
  const { classList } = document.documentElement;
  const onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // A clicker's start button sends it.
    if (event.key === 'F5') {
      event.preventDefault();
      fillScreen();
    }
    const key = keyOf(event);
    const chosen = TOOLS.find((info: ToolInfo): boolean => info.key.toLowerCase() === key);
    const isFree = !isTaken(event);
    const wasBlank = classList.contains('blank');
    classList.toggle('blank', isFree && ['.', 'b'].includes(key) && !wasBlank);
    if (chosen && (isFree || event.defaultPrevented) && may.askWhatIf.value) {
      isWhatIfOpen.value = true;
      pointer.value = undefined;
      chooseTool(chosen.tool);
    } else if (isFree && !event.repeat) ACTIONS[key]?.();
  };
  // In full screen the browser keeps Escape to itself.
  const onScreenChange = (): void => {
    if (!document.fullscreenElement) stopPresenting();
  };
  const unblank = (): void => classList.remove('blank');
  const options = { signal: listening.signal };
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('keyup', keepSpace, options);
  window.addEventListener('pointerdown', unblank, { ...options, capture: true });
  document.addEventListener('fullscreenchange', onScreenChange, options);
  // One hand holds one thing, so a drawing tool takes the pen's place.
  const stopWatching = effect((): void => {
    tool.value;
    if (isWhatIfOpen.peek()) pointer.value = undefined;
  });
  return (): void => {
    listening.abort();
    stopWatching();
    unblank();
    pointer.value = undefined;
    isWhatIfOpen.value = false;
    endWhatIf();
  };
}
