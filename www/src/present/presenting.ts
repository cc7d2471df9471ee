import { go } from '../navigation/go.ts';
import { display, openLesson } from '../state/activity.ts';
import { isDrawing, seek } from '../state/playback.ts';
import { camera } from '../state/view.ts';

/** A browser may refuse full screen; the large type is worth having without it. */
export function fillScreen(): void {
  document.documentElement.requestFullscreen?.().catch(Boolean);
}

export function present(): void {
  if (!openLesson.value) camera.value = undefined;
  // Whoever has just drawn a problem stands at its answer, which the room should not see first.
  if (!openLesson.value && isDrawing.value) seek(0);
  go({ display: 'present' });
  fillScreen();
}

export function stopPresenting(): void {
  if (display.value !== 'present') return;
  go({ display: 'explore' });
  if (document.fullscreenElement) document.exitFullscreen().catch(Boolean);
}
