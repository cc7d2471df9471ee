// What the sender wants the receiver to see.
import { signal } from '@preact/signals';
import { sharedLink } from '../address/links.ts';
import { edits } from '../state/actions.ts';
import { packedDrawing } from '../state/packed-drawing.ts';
import { type Params, params } from '../state/params.ts';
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
  choices.value = { ...choices.peek(), ...changes };
}

/** Never with the sender's own answers: those are handed in. */
export function chosenLink(more: Params = {}): string | undefined {
  const { isAtStart, challenge, hints, solutions } = choices.value;
  const plain = { answers: undefined, handout: undefined, ...more };
  if (params.value.lesson) {
    return sharedLink({ ...plain, point: undefined, ...(isAtStart && { screen: undefined }) });
  }
  const withheld = (isOffered: boolean): string | undefined =>
    challenge && !isOffered ? 'no' : undefined;
  const start = { at: step.value > 0 ? 'start' : undefined, tab: undefined, part: undefined };
  return sharedLink({
    ...((isAtStart || challenge) && start),
    challenge,
    hints: withheld(hints),
    solutions: withheld(solutions),
    ...plain,
  });
}

/** Runs within the click on Share, while the browser still allows the clipboard. */
export async function beginSharing(): Promise<void> {
  const { lesson, own, challenge, hints, solutions } = params.value;
  // Whoever draws stands at the result without having chosen to.
  const isAtStart = lesson ? !!own : edits.value > 0 && step.value === lastStep.value;
  choices.value = { isAtStart, challenge, hints: hints !== 'no', solutions: solutions !== 'no' };
  copied.value = undefined;
  if (!lesson && !chosenLink()) await packedDrawing.value.encode();
  const link = chosenLink();
  if (link) await copy(LINK, link);
}
