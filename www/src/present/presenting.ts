import { go } from '../navigation/go.ts';
import { display, openLesson } from '../state/activity.ts';
import { camera } from '../state/view.ts';
import { endWhatIf } from '../state/what-if.ts';
import { isTaken, keyOf } from '../ui/keys.ts';

/** A browser may refuse full screen; the large type is worth having without it. */
export function fillScreen(): void {
  document.documentElement.requestFullscreen?.().catch(Boolean);
}

export function present(): void {
  if (!openLesson.value) camera.value = undefined;
  go({ display: 'present' });
  fillScreen();
}

export function stopPresenting(): void {
  if (display.value !== 'present') return;
  go({ display: 'explore' });
  if (document.fullscreenElement) document.exitFullscreen().catch(Boolean);
}

/** Escape ends the presentation, and a clicker's blank-screen key works. Returns the way to stop. */
export function followPresenter(): () => void {
  const listening = new AbortController();
  const { classList } = document.documentElement;
  const onKey = (event: KeyboardEvent): void => {
    // A clicker's start button sends it.
    if (event.key === 'F5' && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      fillScreen();
    }
    if (isTaken(event)) return;
    if (event.key === 'Escape') stopPresenting();
    classList.toggle('blank', ['.', 'b'].includes(keyOf(event)) && !classList.contains('blank'));
  };
  // In full screen the browser keeps Escape to itself.
  const onScreenChange = (): void => {
    if (!document.fullscreenElement) stopPresenting();
  };
  const unblank = (): void => classList.remove('blank');
  window.addEventListener('keydown', onKey, { signal: listening.signal });
  window.addEventListener('pointerdown', unblank, { signal: listening.signal });
  document.addEventListener('fullscreenchange', onScreenChange, { signal: listening.signal });
  return (): void => {
    listening.abort();
    unblank();
    endWhatIf();
  };
}
