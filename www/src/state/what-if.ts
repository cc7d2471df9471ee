// Changes made live in a presentation. They are never saved, and can all be put back.
import { batch, computed, signal } from '@preact/signals';
import { edits, type Origin, origin } from './actions.ts';
import { explorer } from './engine.ts';
import { drawingVersion } from './facts.ts';
import { rememberPlace, solve } from './solving.ts';

const before = signal<{ origin: Origin; edits: number; bytes: Uint8Array } | undefined>(undefined);

/** Whether its tools are out. The changes outlast that. */
export const isWhatIfOpen = signal(false);

/** Opening another drawing ends it. */
export const isWhatIf = computed((): boolean => before.value?.origin === origin.value);

/** Keep the open work first, since nothing is saved from here on. */
export function beginWhatIf(): void {
  if (isWhatIf.peek()) return;
  before.value = { origin: origin.peek(), edits: edits.peek(), bytes: explorer.save(0) };
}

export function putBack(): void {
  const kept = before.peek();
  if (!kept || !isWhatIf.peek() || String(explorer.save(0)) === String(kept.bytes)) return;
  rememberPlace();
  explorer.open(kept.bytes);
  batch((): void => {
    drawingVersion.value++;
    edits.value = kept.edits;
    solve();
  });
}

export function endWhatIf(): void {
  putBack();
  before.value = undefined;
}
