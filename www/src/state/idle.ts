// Packing a large drawing takes longer than a frame, so it waits until nothing moves.
import { computed, effect, signal } from '@preact/signals';
import { drawing } from './facts.ts';
import { playing, time } from './playback.ts';
import { holding } from './solving.ts';
import { camera } from './view.ts';

/** Up to this many points and segments, packing and compressing fit well inside a frame. */
const MOST_QUICK = 3_000;
const REST_MS = 700;

export const isLarge = computed(
  (): boolean => drawing.value.points + drawing.value.segments > MOST_QUICK,
);

/** Whether a button, a pen or a finger is down. */
export const pressing = signal(false);

export function watchPresses(): void {
  const follow = (event: Event): void => {
    pressing.value = event instanceof PointerEvent && event.buttons !== 0;
  };
  // A native menu swallows the release, and the next move then tells of it.
  for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'pointermove']) {
    window.addEventListener(type, follow, { capture: true, passive: true });
  }
  window.addEventListener('blur', follow);
}

/** Runs `chore` at the first rest after each time that a signal read by `isDue` makes it true. */
export function whenIdle(isDue: () => boolean, chore: () => void): void {
  effect((): (() => void) | undefined => {
    if (holding.value || !isDue() || pressing.value) return;
    if (isLarge.value) {
      if (playing.value) return;
      // Any movement starts the wait again.
      time.value;
      camera.value;
    }
    const timer = window.setTimeout(chore, isLarge.value ? REST_MS : 0);
    return (): void => window.clearTimeout(timer);
  });
}
