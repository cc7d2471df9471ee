// What the user is pointing at, shared by the drawing, the shelf and the panel.
import { batch, signal } from '@preact/signals';
import type { Kind, Target } from '../../wasm/hitseg.js';

export const hover = signal<Target | undefined>(undefined);
/** The row or block that is held open on the shelf. Playback lets go of it. */
export const focus = signal<Target | undefined>(undefined);
/** How many entries of the open block's table are filled in, when it is stepped by hand. */
export const blockStep = signal<number | undefined>(undefined);

export interface Picker {
  kinds: Kind[];
  pick: (target: Target) => void;
}

/** All that want presses on the drawing. The newest, which is last, gets them. */
let pickers: Picker[] = [];
/** While it is set, a press on the drawing picks one of these kinds, and edits nothing. */
export const pickable = signal<Kind[] | undefined>(undefined);

/** Returns the way to stop. */
export function startPicking(picker: Picker): () => void {
  pickers.push(picker);
  pickable.value = picker.kinds;
  return (): void => {
    pickers = pickers.filter((other) => other !== picker);
    pickable.value = pickers.at(-1)?.kinds;
  };
}

export function pick(target: Target): void {
  pickers.at(-1)?.pick(target);
}

export function isSame(a: Target | undefined, b: Target | undefined): boolean {
  return a?.kind === b?.kind && a?.index === b?.index;
}

/** Holds a row or a block open on the shelf; a block with `entries` of its table filled in. */
export function hold(target: Target, entries?: number): void {
  batch((): void => {
    if (!isSame(focus.peek(), target)) focus.value = target;
    blockStep.value = entries;
  });
}

export function setHover(target: Target | undefined): void {
  if (!isSame(hover.peek(), target)) hover.value = target;
}
