import { holdWhileLeaving, keepAddressCurrent } from './address.ts';
import { parseAddress } from './fragment.ts';
import { followAddress } from './navigation.ts';
import { watchPresses } from './rest.ts';
import { keepSaved, recoverUnsaved } from './saving.ts';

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
