import { parseAddress } from '../address/fragment.ts';
import { holdWhileLeaving, keepAddressCurrent } from '../address/history.ts';
import { offerDownloads } from '../library/unsaved.ts';
import { followAddress } from '../opening/listeners.ts';
import { keepSaved, recoverUnsaved } from '../saving/saving.ts';
import { isFramed } from '../state/activity.ts';
import { watchPresses } from '../state/idle.ts';
import { followOtherTabs } from '../state/own-work.ts';
import { recordReveals } from '../state/permissions.ts';

/** Opens what the address names, and from then on keeps the address and the saved drawing current. */
export async function startStorage(): Promise<void> {
  watchPresses();
  followOtherTabs();
  offerDownloads();
  if (!isFramed(parseAddress(location.hash).mode)) recoverUnsaved();
  // Before the saving's own listener, which may make a last edit.
  window.addEventListener('beforeunload', holdWhileLeaving);
  keepSaved();
  recordReveals();
  await followAddress();
  keepAddressCurrent();
}
