// A large drawing that is only looked at does not fit the address, so Reload and Back need a copy.
import { computed, signal } from '@preact/signals';
import { storeVisit } from '../storage/library.ts';
import { draft } from './draft.ts';

/** The last drawing that was handed over, and whether its first copy is still on its way. */
const latest = signal<{ key: string; isPending: boolean } | undefined>(undefined);

/** While this holds, a reload would not find the open drawing. */
export const isVisitPending = computed(
  (): boolean => latest.value?.key === draft.value.key && latest.value.isPending,
);

export async function keepVisit(key: string, bytes: Uint8Array): Promise<void> {
  if (latest.value?.key !== key) latest.value = { key, isPending: true };
  // Its file or link still exists, so a failure is not worth a message.
  await storeVisit(key, bytes).catch(Boolean);
  if (latest.value.key === key) latest.value = { key, isPending: false };
}
