// What the sender wants the receiver to see.
import { signal } from '@preact/signals';
import type { Keys } from '../address/keys.ts';
import { sharedLink } from '../address/links.ts';
import { edits } from '../state/actions.ts';
import { onCanvas, openLesson } from '../state/activity.ts';
import { packedDrawing } from '../state/packed-drawing.ts';
import { offers, recordSeen } from '../state/permissions.ts';
import { lastStep, step } from '../state/playback.ts';
import { copied, copy } from '../ui/clipboard.ts';

export interface Choices {
  isAtStart: boolean;
  /** A drawing is sent as this exercise. */
  challenge?: string;
  hints: boolean;
  solutions: boolean;
}

export const LINK = 'Link';

export const choices = signal<Choices>({ isAtStart: false, hints: true, solutions: true });

export function choose(changes: Partial<Choices>): void {
  // A link without the exercise opens on the solver's answer.
  if ('challenge' in changes) recordSeen('drawing');
  choices.value = { ...choices.peek(), ...changes };
}

/** Never with the sender's own answers: those are handed in. */
export function chosenLink(more: Keys = {}): string | undefined {
  const { isAtStart, challenge, hints, solutions } = choices.value;
  const plain = { handout: undefined, ...more };
  if (openLesson.value) {
    return sharedLink({ ...plain, point: undefined, ...(isAtStart && { screen: undefined }) });
  }
  const start: Keys = { at: step.value > 0 ? 'start' : undefined, tab: undefined, part: undefined };
  return sharedLink({
    ...((isAtStart || challenge) && start),
    challenge,
    hints: hints || !challenge,
    solutions: solutions || !challenge,
    ...plain,
  });
}

/** Runs within the click on Share, while the browser still allows the clipboard. */
export async function beginSharing(): Promise<void> {
  const [lesson, activity] = [openLesson.value, onCanvas.value];
  const challenge = activity.kind === 'challenge' ? activity.id : undefined;
  // Whoever draws stands at the result without having chosen to.
  const isAtStart = lesson ? !!lesson.savedAs : edits.value > 0 && step.value === lastStep.value;
  choices.value = { isAtStart, challenge, ...offers.value };
  copied.value = undefined;
  if (!lesson && !chosenLink()) await packedDrawing.value.encode();
  const link = chosenLink();
  if (link) await copy(LINK, link);
}
