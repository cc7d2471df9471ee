// Links for other people.
import { signal } from '@preact/signals';
import { readSetting, writeSetting } from '../storage/settings.ts';
import { fragmentOf, pageOf } from './fragment.ts';
import { currentAddress } from './history.ts';
import type { Keys } from './keys.ts';
import { KEY_NAMES, KEYS } from './keys.ts';

const STORED_AS = 'hitseg.published-at';

export const isOnDisk = location.protocol === 'file:';
/** Where others can open the page. A path on this disk is no use to them, and is never shared. */
export const publishedAt = signal(
  isOnDisk ? (readSetting(STORED_AS) ?? '') : pageOf(location.href),
);
/** Starts the name of a lesson that is too large for a link. */
export const LOCAL = 'local.';

export function isLinkable(lesson: string): boolean {
  return !lesson.startsWith(LOCAL);
}

export function setPublishedAt(address: string): boolean {
  publishedAt.value = pageOf(address.trim());
  writeSetting(STORED_AS, publishedAt.value);
  return true;
}

/** `undefined` if the drawing or the lesson is too large, or is not yet packed. */
export function sharedLink(changes: Keys = {}): string | undefined {
  const address = currentAddress();
  if (!address || !isLinkable(address.lesson ?? '')) return undefined;
  for (const name of KEY_NAMES) if (KEYS[name].isPrivate) delete address[name];
  return `${publishedAt.value}#${fragmentOf({ ...address, ...changes })}`;
}

/** Without a size, the frame is as wide as its page. */
export function embedSnippet(link: string, size?: [number, number]): string {
  const source = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const box = size
    ? `width: ${size[0]}px; max-width: 100%; height: ${size[1]}px`
    : 'width: 100%; height: 600px';
  const style = `${box}; border: 1px solid #ccc`;
  return `<iframe src="${source}" title="hitseg" style="${style}" loading="lazy" allow="clipboard-write"></iframe>`;
}
