import { parseAddress } from '../address/fragment.ts';
import { holdWhileLeaving, keepAddressCurrent } from '../address/history.ts';
import { followAddress } from '../address/navigation.ts';
import { watchPresses } from '../state/idle.ts';
import { keepSaved, recoverUnsaved } from '../storage/saving.ts';

/** Opens what the address names, and from then on keeps the address and the saved drawing current. */
export async function startStorage(): Promise<void> {
  watchPresses();
  if (parseAddress(location.hash).params.mode !== 'embed') recoverUnsaved();
  // Before the saving's own listener, which may make a last edit.
  window.addEventListener('beforeunload', holdWhileLeaving);
  keepSaved();
  await followAddress();
  keepAddressCurrent();
}
