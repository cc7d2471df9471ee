// Which saved drawing the open one is, or will be once it is edited.
import { effect, signal } from '@preact/signals';
import { edits, type Origin, origin } from '../state/actions.ts';
import { may } from '../state/permissions.ts';
import { type Entry, freshKey } from '../storage/database.ts';

export interface Draft {
  key: string;
  /** New for every opening, so that two tabs are never taken for each other. */
  writer: string;
  /** The stored drawing's `edited` when it was opened; 0 if it was not a saved one. */
  base: number;
  /** When it was last edited; 0 for a link, file, example or lesson that is untouched. */
  edited: number;
  /** Its name in the list, once it is there. */
  name?: string;
}

const untouched = (): Draft => ({ key: freshKey(), writer: freshKey(), base: 0, edited: 0 });

export const draft = signal(untouched());

export function updateDraft(changes: Partial<Draft>): void {
  draft.value = { ...draft.peek(), ...changes };
}

export function markEdited(): void {
  // It must rise even if the clock is set back.
  updateDraft({ edited: Math.max(Date.now(), draft.peek().edited + 1) });
}

let described: Origin | undefined;

export function followEdits(): void {
  effect((): void => {
    if (origin.value !== described) draft.value = untouched();
    described = origin.value;
    if (edits.value > 0 && may.saveDrawing.peek()) markEdited();
  });
}

/** The drawing that has just been opened is this saved one. */
export function resumeDraft({ key, name, edited }: Entry): void {
  described = origin.peek();
  draft.value = { key, name, edited, base: edited, writer: freshKey() };
}
