// A first visit shows few controls. The others appear as they start to mean something.
import { computed, type ReadonlySignal } from '@preact/signals';
import { edits, origin } from './actions.ts';
import { activity, display, FIRST_EXAMPLE, panel, predicts } from './activity.ts';
import { step } from './playback.ts';
import { camera } from './view.ts';

/** True from the first time that `holds` is, so that a control does not come and go. */
function since(holds: () => boolean): ReadonlySignal<boolean> {
  let hasHeld = false;
  return computed((): boolean => {
    hasHeld ||= holds();
    return hasHeld;
  });
}

/** A lecturer sets playback up before its first step. */
export const hasPlayed = since(
  (): boolean => step.value > 0 || predicts.value || display.value === 'present',
);

export const hasEdited = since((): boolean => edits.value > 0);

export const hasMovedCamera = since((): boolean => camera.value !== undefined);

export const hasLeftFirstScreen = since(
  (): boolean =>
    hasPlayed.value ||
    hasEdited.value ||
    origin.value.example !== FIRST_EXAMPLE ||
    activity.value.kind !== 'drawing' ||
    panel.value.tab !== undefined,
);
