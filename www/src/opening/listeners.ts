// An address arrives at the start, on Back and Forward, and from a click or a paste.
import { isLink, parseAddress } from '../address/fragment.ts';
import { adoptEntry, isAddressOurs } from '../address/history.ts';
import type { Address } from '../address/keys.ts';
import { isLinkable } from '../address/links.ts';
import { openHandout } from '../navigation/go.ts';
import { display, isFramed } from '../state/activity.ts';
import { showProblem } from '../state/messages.ts';
import { EMBEDDED_AS } from '../teaching/format/lesson.ts';
import { isTaken } from '../ui/keys.ts';
import { openAddress, openLink } from './address.ts';

export async function followAddress(): Promise<void> {
  await adoptEntry(async (): Promise<void> => {
    const address = parseAddress(location.hash);
    try {
      await openAddress(await withEmbeddedLesson(address), history.state ?? undefined);
    } catch (error) {
      await openAddress({ mode: address.mode });
      showProblem(error);
    }
  });
  window.addEventListener('popstate', followMove);
  window.addEventListener('click', followClick);
  window.addEventListener('paste', followPaste, { capture: true });
}

/** A page that was saved with a lesson opens on it, unless its address names something else. */
async function withEmbeddedLesson(address: Address): Promise<Address> {
  const packed = document.querySelector<HTMLMetaElement>(`meta[name="${EMBEDDED_AS}"]`)?.content;
  const { data, lesson, own, example, local, challenge } = address;
  const namesAnother = lesson && (own || isLinkable(lesson));
  if (!packed || data || example || local || challenge || namesAnother) return address;
  const { nameOfPacked } = await import('../teaching/files/names.ts');
  return { ...address, lesson: nameOfPacked(packed) };
}

/** It also fires when the fragment is changed by hand. */
function followMove({ state }: PopStateEvent): void {
  // Entering the same address again must not cost the undo history.
  const isUnchanged = state === null && isAddressOurs();
  adoptEntry(async (): Promise<void> => {
    if (isUnchanged) return;
    await openAddress(parseAddress(location.hash), state ?? undefined).catch(showProblem);
  });
}

function followClick(event: MouseEvent): void {
  const href = (event.target as Element).closest?.('a:not([target])')?.getAttribute('href');
  const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (!href?.startsWith('#') || !isLink(href) || !isPlain || event.defaultPrevented) return;
  // Left to the browser, it would drop the display, and in a frame add to the host's history.
  event.preventDefault();
  const { handout } = parseAddress(href);
  if (handout) openHandout(handout);
  else openLink(href).catch(showProblem);
}

function followPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (isTaken(event) || isFramed(display.value) || !isLink(text)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  openLink(text).catch(showProblem);
}
